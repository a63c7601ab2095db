summary: A page with one webhook of a sub-merchant
value:
  entity: collection
  count: 1
  items:
    - id: Rq2NhW7dXs4KyB
      entity: webhook
      url: https://nilgiri-spice.example/hooks/razorpay
      active: true
      events: [payment.captured, refund.processed]
      owner_id: Rk7PmX2vHd9TqB
      owner_type: merchant
      secret_exists: true
      updated_at: 1767225600
      created_at: 1767225600

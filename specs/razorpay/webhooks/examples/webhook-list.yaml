summary: A page with one webhook
value:
  entity: collection
  count: 1
  items:
    - id: Rq2NhW7dXs4KyB
      entity: webhook
      url: https://lotus-tea.example/hooks/razorpay
      active: true
      events:
        payment.captured: true
        payment.failed: false
      created_at: 1767225600

summary: A page with one paid order
value:
  entity: collection
  count: 1
  items:
    - id: order_Rk7mVb3QxT9dLw
      entity: order
      amount: 84900
      amount_paid: 84900
      amount_due: 0
      currency: INR
      receipt: LT-2026-0412
      offer_id: null
      status: paid
      attempts: 1
      notes: []
      created_at: 1767261600

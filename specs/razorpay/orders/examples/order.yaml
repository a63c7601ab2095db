summary: An order that nobody has tried to pay
value:
  id: order_Rk7mVb3QxT9dLw
  entity: order
  amount: 84900
  amount_paid: 0
  amount_due: 84900
  currency: INR
  receipt: LT-2026-0412
  offer_id: null
  status: created
  attempts: 0
  notes:
    basket: B-7731
  created_at: 1767261600

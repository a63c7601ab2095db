summary: A sub-merchant's webhook for two events
value:
  id: Rq2NhW7dXs4KyB
  entity: webhook
  url: https://nilgiri-spice.example/hooks/razorpay
  active: true
  alert_email: ops@nilgiri-spice.example
  secret_exists: true
  events: [payment.captured, refund.processed]
  owner_id: Rk7PmX2vHd9TqB
  owner_type: merchant
  context: []
  disabled_at: 0
  created_at: 1767225600
  updated_at: 1767225600

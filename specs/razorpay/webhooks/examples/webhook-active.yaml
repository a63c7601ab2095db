summary: A webhook for two events
value:
  id: Rq2NhW7dXs4KyB
  entity: webhook
  url: https://lotus-tea.example/hooks/razorpay
  active: true
  secret_exists: true
  events:
    payment.captured: true
    payment.failed: false
    refund.processed: true
  disabled_at: 0
  created_at: 1767225600
  updated_at: 1767225600

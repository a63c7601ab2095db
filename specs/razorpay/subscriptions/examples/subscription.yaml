summary: An active subscription in its first cycle
value:
  id: sub_Rp9TfC6hZm3BqK
  entity: subscription
  plan_id: plan_Rn5VbG2sKx7MwD
  customer_id: cust_Nq4TzW8bLk2VxA
  status: active
  current_start: 1767229200
  current_end: 1769884200
  ended_at: null
  quantity: 2
  notes:
    crm_id: C-2041
  charge_at: 1769884200
  start_at: 1767229200
  end_at: 1796063400
  auth_attempts: 0
  total_count: 12
  paid_count: 1
  remaining_count: 11
  customer_notify: true
  created_at: 1767225600
  expire_by: null
  short_url: https://pay.example/s/Wd4mRx8
  has_scheduled_changes: false
  change_scheduled_at: null
  source: api
  offer_id: null
  payment_method: card

summary: A monthly plan
value:
  id: plan_Rn5VbG2sKx7MwD
  entity: plan
  period: monthly
  interval: 1
  item:
    id: item_Rn5VbF9cJu4HtA
    active: true
    name: Estate box
    description: Three teas each month
    amount: 120000
    unit_amount: 120000
    currency: INR
    type: plan
    tax_inclusive: false
    unit: null
    tax_id: null
    tax_group_id: null
    created_at: 1767225600
    updated_at: 1767225600
  notes:
    tier: standard
  created_at: 1767225600

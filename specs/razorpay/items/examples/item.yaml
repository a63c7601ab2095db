summary: An item
value:
  id: item_Rk7PdV3mYs9QeB
  active: true
  name: Nilgiri frost tea, 250 g
  description: Loose leaf, winter harvest
  amount: 45000
  unit_amount: 45000
  currency: INR
  type: invoice
  unit: null
  tax_inclusive: false
  hsn_code: null
  sac_code: null
  tax_rate: null
  tax_id: null
  tax_group_id: null
  created_at: 1767225600

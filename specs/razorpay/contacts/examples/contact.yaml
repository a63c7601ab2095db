summary: A supplier
value:
  id: cont_Qa5VnH8tKc3WxE
  entity: contact
  name: Nilgiri Leaf Estates
  email: billing@nilgiri-leaf.example
  contact: "9000054321"
  type: vendor
  reference_id: SUP-0317
  batch_id: null
  active: true
  notes: []
  created_at: 1767225600

summary: A customer
value:
  id: cust_Nq4TzW8bLk2VxA
  entity: customer
  name: Lotus Tea House
  email: accounts@lotus-tea.example
  contact: "+919000012345"
  gstin: null
  notes:
    crm_id: C-2041
  shipping_address: []
  created_at: 1767225600

summary: A page with one customer
value:
  entity: collection
  count: 1
  items:
    - id: cust_Nq4TzW8bLk2VxA
      entity: customer
      name: Lotus Tea House
      email: null
      contact: "+919000012345"
      gstin: null
      notes: []
      created_at: 1767225600

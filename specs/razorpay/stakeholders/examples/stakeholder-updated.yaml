summary: A stakeholder with a home address
value:
  id: sth_Rk7ZuC6hMy4WfA
  entity: stakeholder
  name: Managing Partner
  email: partner@nilgiri-spice.example
  addresses:
    residential:
      street: 3 Orchard Road, Bedford
      city: Coonoor
      state: Tamil Nadu
      postal_code: "643101"
      country: IN
  notes: []

summary: One stakeholder
value:
  entity: collection
  count: 1
  items:
    - id: sth_Rk7ZuC6hMy4WfA
      entity: stakeholder
      name: Managing Partner
      email: partner@nilgiri-spice.example
      percentage_ownership: 60
      notes: []

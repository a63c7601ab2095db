summary: A stakeholder
value:
  id: sth_Rk7ZuC6hMy4WfA
  entity: stakeholder
  name: Managing Partner
  email: partner@nilgiri-spice.example
  percentage_ownership: 60
  relationship:
    executive: true
  phone:
    primary: "9000054322"
  kyc:
    pan: CQRPT7364H
  notes: []

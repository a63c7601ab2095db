summary: A contact's bank account
value:
  id: fa_Qb7JdR2mYs6LtG
  entity: fund_account
  contact_id: cont_Qa5VnH8tKc3WxE
  account_type: bank_account
  bank_account:
    name: Nilgiri Leaf Estates
    account_number: "38104472956"
    ifsc: SBIN0007261
    bank_name: State Bank of India
    notes: []
  active: true
  batch_id: null
  created_at: 1767225660

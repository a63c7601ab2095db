summary: A validation that found a good account
value:
  id: fav_Qc4TgM6wBe2KyU
  entity: fund_account.validation
  status: completed
  fund_account:
    id: fa_Qb7JdR2mYs6LtG
    entity: fund_account
    contact_id: cont_Qa5VnH8tKc3WxE
    account_type: bank_account
    bank_account:
      name: Nilgiri Leaf Estates
      account_number: "38104472956"
      ifsc: SBIN0007261
      bank_name: null
    active: true
    created_at: 1767225660
  results:
    account_status: active
    registered_name: NILGIRI LEAF ESTATES
  amount: 100
  currency: INR
  utr: "600105372841"
  notes: []
  created_at: 1767225900

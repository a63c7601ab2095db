summary: A validation that has no result yet
value:
  id: fav_Qc4TgM6wBe2KyU
  entity: fund_account.validation
  status: created
  fund_account:
    id: fa_Qb7JdR2mYs6LtG
    entity: fund_account
    contact_id: cont_Qa5VnH8tKc3WxE
    account_type: bank_account
    active: true
    created_at: 1767225660
  results:
    account_status: null
    registered_name: null
  amount: 100
  currency: INR
  utr: null
  notes: []
  created_at: 1767225900

summary: An NEFT transfer
value:
  id: bt_Pm8QwG7kLd2XsV
  entity: bank_transfer
  payment_id: pay_Pm8QwE4rTy6UiZ
  mode: NEFT
  bank_reference: ICICN26002471935
  amount: 1845000
  payer_bank_account:
    id: ba_Pm8QwJ5cVb9NhR
    entity: bank_account
    name: Lotus Tea House
    account_number: "441705002318"
    ifsc: ICIC0004417
    bank_name: ICICI Bank
    notes: []
  virtual_account_id: va_Pk3XcT7nRw5YbD
  virtual_account:
    id: va_Pk3XcT7nRw5YbD
    entity: virtual_account
    status: active
    amount_paid: 1845000
    description: Wholesale orders of Lotus Tea House
    customer_id: cust_Nq4TzW8bLk2VxA
    receivers:
      - id: ba_Pk3XcW9dJt4MfS
        entity: bank_account
        account_number: "2223330047158206"
        ifsc: RATN0000417
    notes: []
    name: Banyan Traders
    amount_expected: null
    close_by: null
    closed_at: null
    created_at: 1767225600

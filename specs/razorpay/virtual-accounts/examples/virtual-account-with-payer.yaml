summary: A virtual account that one bank account may pay
value:
  id: va_Pk3XcT7nRw5YbD
  entity: virtual_account
  name: Banyan Traders
  status: active
  amount_paid: 0
  receivers:
    - id: ba_Pk3XcW9dJt4MfS
      entity: bank_account
      account_number: "2223330047158206"
      ifsc: RATN0000417
  allowed_payers:
    - id: ba_Pk6LmV2sHq8ZcF
      type: bank_account
      bank_account:
        ifsc: ICIC0004417
        account_number: "441705002318"
  description: Wholesale orders of Lotus Tea House
  customer_id: cust_Nq4TzW8bLk2VxA
  notes: []
  amount_expected: null
  close_by: null
  closed_at: null
  created_at: 1767225600

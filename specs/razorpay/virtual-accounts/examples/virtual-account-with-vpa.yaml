summary: A virtual account with a bank account and a UPI id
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
    - id: vpa_Pk5GhB3yNe7UaK
      entity: vpa
      username: rpy.banyantradlotustea01
      handle: examplebank
      address: rpy.banyantradlotustea01@examplebank
  description: Wholesale orders of Lotus Tea House
  customer_id: cust_Nq4TzW8bLk2VxA
  notes: []
  amount_expected: null
  close_by: null
  closed_at: null
  created_at: 1767225600

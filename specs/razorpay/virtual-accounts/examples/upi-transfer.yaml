summary: A UPI transfer
value:
  id: ut_Pn2ZaS6dFg8HjC
  entity: upi_transfer
  payment_id: pay_Pn2ZaQ3xCv5BnW
  amount: 72000
  payer_vpa: lotustea@examplebank
  payer_bank: ICICI Bank
  payer_account: "441705002318"
  payer_ifsc: ICIC0004417
  npci_reference_id: "600314829157"
  virtual_account_id: va_Pk3XcT7nRw5YbD
  virtual_account:
    id: va_Pk3XcT7nRw5YbD
    entity: virtual_account
    status: active
    amount_paid: 72000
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

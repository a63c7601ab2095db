summary: A page with one virtual account
value:
  entity: collection
  count: 1
  items:
    - id: va_Pk3XcT7nRw5YbD
      entity: virtual_account
      name: Banyan Traders
      status: active
      description: Wholesale orders of Lotus Tea House
      amount_paid: 1845000
      customer_id: cust_Nq4TzW8bLk2VxA
      receivers:
        - id: ba_Pk3XcW9dJt4MfS
          entity: bank_account
          account_number: "2223330047158206"
          ifsc: RATN0000417
      notes: []
      amount_expected: null
      close_by: null
      closed_at: null
      created_at: 1767225600

summary: A page with one top-up
value:
  entity: collection
  count: 1
  items:
    - id: txn_Qc9AeK5sWd8FrY
      entity: transaction
      account_number: "3434560071829045"
      amount: 7500000
      currency: INR
      credit: 7500000
      debit: 0
      balance: 7500000
      source:
        id: bt_Qc9AeG3nTx6LqV
        entity: bank_transfer
        amount: 7500000
        mode: NEFT
        payer_name: Banyan Traders
        payer_account: "70215538104"
        payer_ifsc: CNRB0003582
        bank_reference: CNRBN26001583720
      created_at: 1767268800

summary: A page with one current account
value:
  entity: collection
  count: 1
  items:
    - entity: banking_balance
      account_number: "409002716583"
      account_type: current_account
      bank_name: RBL Bank
      bank_code: RATN
      amount: 48210500
      available_amount: 47210500
      currency: INR
      refreshed_at: 1767312600

type: object
description: The balance of one of your RazorpayX accounts.
required: [entity, account_number, amount, currency]
x-api:
  required: [account_type, bank_name, available_amount, refreshed_at]
properties:
  entity:
    type: string
    const: banking_balance
    description: The kind of entity.
  account_number:
    type: string
    description: The account's number.
  account_type:
    type: string
    description: The kind of account.
    x-known-values:
      current_account: A current or escrow account at a partner bank.
      fixed_deposit: A fixed deposit.
      razorpayx_lite: A RazorpayX Lite account.
  bank_name:
    type: [string, "null"]
    description: The bank's name. Null for RazorpayX Lite.
  bank_code:
    type: [string, "null"]
    description: The first four letters of the bank's IFSC. Null or absent for RazorpayX Lite.
  bank:
    type: "null"
    description: What a RazorpayX Lite account has in place of `bank_code`.
    x-quirk: The example of a RazorpayX Lite balance has a null `bank` where other balances have `bank_code`.
  amount:
    type: integer
    description: The whole balance, in paise.
  available_amount:
    type: integer
    description: What you can spend, in paise. It leaves out money under lien and includes any overdraft.
  currency:
    type: string
    description: The currency of both amounts.
  refreshed_at:
    type: [integer, "null"]
    description: When Razorpay last read the balance from the bank, in Unix seconds.

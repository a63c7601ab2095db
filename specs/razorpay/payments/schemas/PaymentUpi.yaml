type: object
description: How a UPI payment was made.
properties:
  payer_account_type:
    type: [string, "null"]
    description: What funded the payment. It is absent or null until the customer's app reports it.
    x-known-values: [bank_account, credit_card, credit_line, wallet]
  vpa:
    type: [string, "null"]
    description: The customer's UPI address. Null until it is known.
  flow:
    type: [string, "null"]
    description: How the request reached the customer.
    x-quirk: The page says that `upi.flow` comes only with Turbo UPI, but ordinary UPI payments carry it too.
    x-known-values:
      collect: A request was sent to their UPI address.
      intent: A link or QR code opened their UPI app.
      in_app: They paid inside your app, with Turbo UPI.

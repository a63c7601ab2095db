type: object
description: References for tracing a payment. Each method has its own, and each is null until the bank gives it.
properties:
  auth_code:
    type: [string, "null"]
    description: The card issuer's approval code.
  arn:
    type: [string, "null"]
    description: The acquirer reference number of a card payment.
  rrn:
    type: [string, "null"]
    description: The retrieval reference number of a UPI or card payment.
  authentication_reference_number:
    type: [string, "null"]
    description: The reference of a RuPay card's authentication.
  bank_transaction_id:
    type: [string, "null"]
    description: The bank's reference for a netbanking payment.
  upi_transaction_id:
    type: [string, "null"]
    description: The UPI network's id for the payment.
  transaction_id:
    type: [string, "null"]
    description: The wallet's or lender's reference.

name: account_number
in: query
required: true
description: >-
  Your own RazorpayX account, as a current account number or a RazorpayX Lite customer identifier. It differs between
  test and live mode.
schema:
  type: string
example: "3434560071829045"

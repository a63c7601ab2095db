type: object
description: The RazorpayX accounts of a sub-merchant.
required: [accounts]
properties:
  accounts:
    type: object
    description: The accounts, by kind. Unlike other payloads, it has no `entity` wrapper.
    properties:
      virtual:
        type: object
        description: The account that Razorpay itself provides.
        properties:
          account_number:
            type: string
            description: The number to send as `account_number` in RazorpayX calls.
      current:
        type: array
        description: The current accounts at partner banks.
        items:
          type: object
          properties:
            channel:
              type: string
              description: The bank, such as `rbl`.
            account_number:
              type: string
              description: The number to send as `account_number` in RazorpayX calls.

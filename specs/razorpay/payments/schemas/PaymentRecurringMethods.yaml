type: object
description: The methods that can carry a mandate.
properties:
  card:
    type: object
    description: The cards that can.
    properties:
      credit:
        type: array
        description: The networks whose credit cards can.
        items:
          type: string
      prepaid:
        type: array
        description: The networks whose prepaid cards can.
        items:
          type: string
      debit:
        $ref: ./PaymentMethodBanks.yaml
        description: The banks whose debit cards can.
  emandate:
    description: The banks that take electronic mandates, by code.
    anyOf:
      - type: object
        title: Mandate banks by code
        additionalProperties:
          type: object
          properties:
            name:
              type: string
              description: The bank's name.
            auth_types:
              type: array
              description: How its customers can approve a mandate.
              items:
                type: string
                x-known-values: [netbanking, debitcard, aadhaar]
            is_merged_bank:
              type: boolean
              description: Whether Razorpay marks the bank as merged. No page describes this field.
            bank_code:
              type: string
              description: A second bank code, which some banks have. No page describes this field.
      - $ref: ../../common/schemas/EmptyList.yaml
  upi:
    type: boolean
    description: Whether UPI mandates are enabled.
  upi_autopay:
    $ref: ./PaymentMethodSwitches.yaml
    description: The flows that can register a UPI mandate, `collect` and `intent`.
  nach:
    type: boolean
    description: Whether paper mandates are enabled.

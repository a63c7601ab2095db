get:
  operationId: remittances.getForexCharges
  summary: Get the cost of a conversion
  description: Quotes the present rate for a remittance, with its fees and taxes.
  tags: [Remittances]
  externalDocs:
    url: https://razorpay.com/docs/payments/international-payments/outward-remittances/s2s-integration/build-integration/
  x-retry: safe
  x-evidence: inferred
  parameters:
    - name: amount
      in: query
      description: The amount to convert, in the base currency's smallest unit.
      required: true
      schema:
        type: integer
        minimum: 1
      example: 250000
    - name: base_currency
      in: query
      description: The currency to convert from, as an ISO 4217 code.
      required: true
      schema:
        type: string
        minLength: 3
        maxLength: 3
      example: USD
    - name: conversion_currency
      in: query
      description: The currency to convert to, as an ISO 4217 code.
      required: true
      schema:
        type: string
        minLength: 3
        maxLength: 3
      example: INR
  responses:
    "200":
      description: The quote.
      content:
        application/json:
          schema:
            $ref: ./schemas/ForexQuote.yaml
          examples:
            default:
              value:
                amount: 250000
                base_currency: USD
                converted_amount: 22250000
                conversion_currency: INR
                expiry_time: 1767226500
                fee:
                  - type: bank
                    amount: "50000"
                taxes:
                  - type: gst
                    amount: "9000"
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A parameter is missing, or a currency is not supported.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

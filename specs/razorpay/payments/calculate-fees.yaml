post:
  operationId: payments.calculateFees
  summary: Work out a UPI payment's fee
  description: Tells what a customer who bears the fee will pay. Show it to them before you make the payment.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-gateway/s2s-integration/payment-methods/upi/cfb-cc-upi/
  x-retry: safe
  x-read-only: true
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentCalculateFeesParams.yaml
        examples:
          default:
            value:
              amount: 50000
              currency: INR
              method: upi
              upi:
                flow: intent
              payer_account_type: credit_card
              contact: "+919000012345"
              email: accounts@lotus-tea.example
  responses:
    "200":
      description: The fee.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentFeesResponse.yaml
          examples:
            default:
              value:
                input:
                  amount: 51180
                  currency: INR
                  method: upi
                  fee: 1180
                  tax: 180
                display:
                  original_amount: 500
                  razorpay_fee: 10
                  tax: 1.8
                  fees: 11.8
                  amount: 511.8
                  currency: INR
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A field is invalid, or the account's customers bear no fees.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

post:
  operationId: payments.calculateRecurringFees
  summary: Work out a recurring card payment's fee
  description: Tells what a customer who bears the fee will pay under a card mandate.
  x-quirk: The page says that the fees of a recurring card payment come in rupees, but its sample gives them in paise.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-gateway/s2s-integration/recurring-payments/cards/customer-fee-bearer/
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
              method: card
              card:
                number: "4100280000001007"
                name: Meera Iyer
                expiry_month: "08"
                expiry_year: "2031"
                cvv: "064"
              recurring: true
              save: true
              contact: "+919000012345"
              email: accounts@lotus-tea.example
  responses:
    "200":
      description: The fee, in the currency's smallest unit if the page's sample is right.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentFees.yaml
          examples:
            default:
              value:
                original_amount: 50000
                razorpay_fee: 1000
                tax: 180
                fees: 1180
                amount: 51180
                currency: INR
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A field is invalid, or the account's customers bear no fees.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

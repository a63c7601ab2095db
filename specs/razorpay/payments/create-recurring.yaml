post:
  operationId: payments.createRecurring
  summary: Charge a mandate
  description: >-
    Debits a card, UPI or bank mandate without the customer. Create a new order for each debit. The payment can stay
    `created` for days, until the notice period has passed and the bank has answered.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/recurring-payments/emandate/create-subsequent-payments/
  x-sdk-methods: [payments.createRecurringPayment]
  x-retry: never
  x-recovery: Look for it with `orders.listPayments` before you repeat it.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentCreateRecurringParams.yaml
        examples:
          default:
            value:
              amount: 84900
              currency: INR
              order_id: order_Rk7mVb3QxT9dLw
              customer_id: cust_Nq4TzW8bLk2VxA
              token: token_Rk9pE4sUv6YbHm
              recurring: true
              email: accounts@lotus-tea.example
              contact: "+919000012345"
              description: January tea box
  responses:
    "200":
      description: The new payment. Some replies hold its id alone.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentConfirmation.yaml
          examples:
            default:
              $ref: ./examples/payment-confirmation.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The amount is above the mandate's maximum or differs from the order's, the mandate is not active, the debit
        falls outside its agreed days, or the customer's notice has not been sent or is too recent.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

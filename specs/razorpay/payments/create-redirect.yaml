post:
  operationId: payments.createRedirect
  summary: Create a payment and get its page
  description: >-
    Starts a payment as `payments.create` does, but answers with a page to serve to the customer's browser. Prefer
    `payments.create`, whose reply is always JSON.
  x-quirk: A payment created for redirection is answered with HTML on some pages and with JSON on others.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/payment-gateway/s2s-integration/redirect/build-integration/
  x-retry: never
  x-recovery: Look for it with `orders.listPayments` before you repeat it.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentCreateParams.yaml
        examples:
          default:
            value:
              amount: 84900
              currency: INR
              order_id: order_Rk7mVb3QxT9dLw
              email: accounts@lotus-tea.example
              contact: "+919000012345"
              method: netbanking
              bank: ICIC
  responses:
    "200":
      description: >-
        The page. With `auth_type` of `otp` or `skip`, and for some apps, it is JSON with `razorpay_payment_id` instead.
      content:
        text/html:
          schema:
            $ref: ./schemas/PaymentRedirectPage.yaml
          examples:
            default:
              value: <!doctype html><title>On to your bank</title>
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A field is invalid, the method is not enabled, or the payment failed at once.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

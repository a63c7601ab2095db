post:
  operationId: customerWallets.createPayment
  summary: Pay an order from a wallet
  description: Takes an order's amount out of a customer's wallet, with nothing for the customer to do.
  tags: [Customer wallets]
  externalDocs:
    url: https://razorpay.com/docs/payments/wallet/api-reference/
  x-retry: never
  x-recovery: Look for it with `orders.listPayments` before you repeat it.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CustomerWalletCreatePaymentParams.yaml
        examples:
          default:
            value:
              method: wallet
              wallet: openwallet
              customer_id: cust_Nq4TzW8bLk2VxA
              order_id: order_Rk7mVb3QxT9dLw
              amount: 15000
              currency: INR
              contact: "+919000012345"
              email: accounts@lotus-tea.example
  responses:
    "200":
      description: The payment's ids and their signature.
      content:
        application/json:
          schema:
            $ref: ../payments/schemas/PaymentConfirmation.yaml
          examples:
            default:
              $ref: ../payments/examples/payment-confirmation.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The customer or the order is unknown, or the wallet holds too little.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

get:
  operationId: payments.listMethods
  summary: List the account's payment methods
  description: Tells which methods, banks, wallets and instalment plans your customers can pay with.
  tags: [Payments]
  externalDocs:
    url: https://razorpay.com/docs/payments/recurring-payments/emandate/supported-banks/
  x-sdk-methods: [payments.fetchPaymentMethods]
  x-retry: safe
  x-evidence: inferred
  x-quirk: Listing payment methods takes the key id alone, and the pages say not to send its secret.
  parameters:
    - $ref: ./parameters/PublicKeyId.yaml
  security:
    - keyId: []
  responses:
    "200":
      description: The methods.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentMethods.yaml
          examples:
            default:
              value:
                entity: methods
                card: true
                credit_card: true
                debit_card: true
                prepaid_card: false
                card_networks:
                  VISA: 1
                  AMEX: 0
                netbanking:
                  ICIC: ICICI Bank
                wallet: []
                upi: true
                upi_intent: true
                emi: true
                emi_options:
                  ICIC:
                    - duration: 6
                      interest: 14.5
                      subvention: customer
                      min_amount: 150000
                      merchant_payback: "4.10"
                recurring:
                  card:
                    credit: [Visa]
                  emandate:
                    ICIC:
                      name: ICICI Bank
                      auth_types: [netbanking, debitcard]
                  upi: true
                  nach: false
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

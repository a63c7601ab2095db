post:
  operationId: transactionQrCodes.create
  summary: Create a payment QR code
  description: Creates a link to show as a QR code, which payers scan with their wallets, once or many times.
  deprecated: true
  tags: [Transaction QR codes]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/payment/transactionQR/transaction-qr
  x-retry: never
  x-recovery: Look for the code with `transactionQrCodes.list` before you create another.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/TransactionQrCodeCreateParams.yaml
        examples:
          default:
            value:
              storeId: "1600000000000000034"
              type: STATIC
              isPreFillAmount: true
              amount: 1500
              currencyType: MYR
              method: [BOOST_MY]
              expiry:
                type: PERMANENT
              redirectUrl: https://shop.example/thanks
              order:
                title: Counter sales
                detail: Drinks and pastries
  responses:
    "200":
      description: The new code.
      content:
        application/json:
          schema:
            $ref: ./schemas/TransactionQrCodeResponse.yaml
          examples:
            default:
              $ref: ./examples/transaction-qr-code.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as a bad expiry (`EXPIRY_INVALID`, `EXPIRY_MIN`) or an amount under 10 sen
        (`MINIMUM_AMOUNT_REQUIRED`).

get:
  operationId: onlinePayments.getQrCode
  summary: Get a checkout's QR code
  description: Gets the QR code with which one wallet pays an open checkout. `onlinePayments.checkout` replaces it.
  deprecated: true
  tags: [Online payments]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/payment/webpayment/get-web-payment-qr-code
  x-retry: safe
  x-evidence: published
  parameters:
    - $ref: ./parameters/CheckoutId.yaml
    - name: method
      in: query
      required: true
      description: The wallet that will scan the code.
      schema:
        $ref: ./schemas/CheckoutMethodInput.yaml
      example: BOOST_MY
  responses:
    "200":
      description: The QR code.
      content:
        application/json:
          schema:
            $ref: ./schemas/OnlinePaymentQrCodeResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  url: https://wallet.example/pay/7c41e0
                  qrCodeImageBase64: iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==
    default:
      $ref: ../common/responses/Failure.yaml

post:
  operationId: onlinePayments.checkout
  summary: Start a checkout's payment on your own page
  description: >-
    Picks a method for an open checkout, so that you can skip the hosted page. The request's `type` decides whether you
    get a link, a QR code or data for a mini program. Then poll `onlinePayments.get` until the checkout ends.
  tags: [Online payments]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/online-payment
  x-retry: never
  x-recovery: >-
    Query the order with `transactions.getByOrder`, and reverse it with `payments.reverse` before you charge again. See
    `commerce-contracts/docs/clients.md#a-payment-that-timed-out`.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/OnlinePaymentCheckoutParams.yaml
        examples:
          default:
            summary: A link to the payer's bank
            value:
              checkoutId: "1772420400123456789"
              type: URL
              method: FPX_MY
              fpx:
                bankCode: RHB0218:B2C
          qrCode:
            summary: A QR code for one wallet
            value:
              checkoutId: "1772420400123456789"
              type: QRCODE
              method: BOOST_MY
          duitNow:
            summary: A DuitNow QR code
            value:
              checkoutId: "1772420400123456789"
              type: DUITNOW_QRCODE
              method: MAYBANK_MY
          miniProgram:
            summary: Data for a WeChat mini program
            value:
              checkoutId: "1772420400123456789"
              type: MINI_PROGRAM
              method: WECHATPAY_CN
              userId: oKc7p2Vd0sLm4Qx9Tb1RzEw8HyNa
  responses:
    "200":
      description: What the payer needs to go on.
      content:
        application/json:
          schema:
            $ref: ./schemas/DirectCheckoutResponse.yaml
          examples:
            default:
              summary: A link
              value:
                code: SUCCESS
                item:
                  type: URL
                  url: https://bank.example/fpx/pay?session=7c41e0
            qrCode:
              $ref: ./examples/direct-checkout-qr-code.yaml
            duitNow:
              $ref: ./examples/direct-checkout-qr-code.yaml
            miniProgram:
              summary: Data for a mini program
              value:
                code: SUCCESS
                item:
                  type: MINI_PROGRAM
                  data: eyJwYWNrYWdlIjoicHJlcGF5X2lkPTdjNDFlMCJ9
    default:
      $ref: ../common/responses/Failure.yaml

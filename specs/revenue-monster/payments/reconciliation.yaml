post:
  operationId: payments.reconcile
  summary: List a day's settlement lines
  description: >-
    Lists one day's payments or refunds with their fees and what is paid out for each. It changes nothing. Unlike
    elsewhere, amounts are decimal strings in ringgit, and the cursor goes in the body.
  tags: [Payments]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/reconciliation
  x-retry: safe
  x-read-only: true
  x-evidence: published
  x-pagination:
    style: cursor
    in: body
    items: items
    cursorParam: cursor
    next: meta.cursor
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentReconcileParams.yaml
        examples:
          default:
            value:
              transactionType: PAYMENT
              date: "2026-03-02"
              region: [MALAYSIA]
  responses:
    "200":
      description: A page of lines.
      content:
        application/json:
          schema:
            $ref: ./schemas/ReconciliationLineList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                items:
                  - transactionId: "260302011502010400000031"
                    orderId: POS-2026-1093
                    transactionAt: "2026-03-02T01:15:04Z"
                    merchantId: "4100000000000000021"
                    merchantName: Kopi Corner Sdn Bhd
                    storeId: "1600000000000000034"
                    storeName: Kopi Corner Bangsar
                    transactionType: PAYMENT
                    type: QUICK_PAY
                    method: BOOST
                    region: MALAYSIA
                    currencyType: MYR
                    grossAmount: "24.00"
                    mdr: "1.50"
                    serviceFee: "-0.36"
                    settlementAmount: "23.64"
                meta: {}
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as no record for the day (`RECONCILIATION_NOT_FOUND`).

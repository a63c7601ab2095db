post:
  operationId: vouchers.redeemMany
  summary: Redeem several vouchers
  description: >-
    Redeems vouchers by their codes in one call. The request and the reply follow the Go and JavaScript SDKs, which do
    not say what happens when only some codes are good, so read the status of each voucher.
  tags: [Vouchers]
  externalDocs:
    url: https://github.com/RevenueMonster/rm-js-sdk
  x-retry: never
  x-recovery: Call `vouchers.get` for each code and read its status.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/VoucherRedeemManyParams.yaml
        examples:
          default:
            value:
              codes: [Kp7Qm2Xw9R]
  responses:
    "200":
      description: The vouchers.
      content:
        application/json:
          schema:
            $ref: ./schemas/VoucherRedeemManyResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  - code: Kp7Qm2Xw9R
                    label: RM 5 off beans
                    type: CASH
                    amount: 500
                    status: REDEEMED
                    redeemedAt: "2026-03-02T02:10:00Z"
                    key: dm91Y2hlci1LcDdRbTJYdzlS
                    voucherBatchKey: YmF0Y2gtYmVhbnMtMjAyNg
                    discountRate: 0
                    minimumSpendAmount: 3000
                    origin: SYSTEM
                    imageUrl: ""
                    qrUrl: https://vouchers.example/Kp7Qm2Xw9R
                    isShipping: false
                    expiry:
                      type: DYNAMIC
                      day: 30
                      expiredAt: "2026-04-01T02:10:00Z"
                    isDeviceRedeem: false
                    assignedAt: "2026-03-02T02:10:00Z"
                    usedAt: null
                    createdAt: "2026-03-01T01:00:00Z"
                    updatedAt: "2026-03-02T02:10:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `VOUCHER_NOT_FOUND` or `VOUCHER_REDEEMED`.

get:
  operationId: onlinePayments.listFpxBanks
  summary: List FPX banks
  description: Lists the banks that a payer can pick for FPX online banking, and which are up. The list is not paged.
  tags: [Online payments]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/online-payment
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The banks, by code.
      content:
        application/json:
          schema:
            $ref: ./schemas/FpxBankList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  KOPI0001:B2C:
                    code: KOPI0001:B2C
                    name: Bank Seri Lembah
                    isOnline: true
                  PALM0002:B2C:
                    code: PALM0002:B2C
                    name: Palm Coast Bank
                    isOnline: false
    default:
      $ref: ../common/responses/Failure.yaml

parameters:
  - $ref: ./parameters/VoucherCode.yaml
patch:
  operationId: vouchers.reinstate
  summary: Reinstate a voucher
  description: Makes a voided voucher usable again. The request and the reply follow the Go and JavaScript SDKs.
  tags: [Vouchers]
  externalDocs:
    url: https://github.com/RevenueMonster/rm-js-sdk
  x-retry: never
  x-recovery: Call `vouchers.get` and see whether the status is still VOID.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/VoucherReinstateParams.yaml
        examples:
          default:
            value:
              pin: "904172"
              reason: Scanned at the wrong till
  responses:
    "200":
      description: The voucher, usable again.
      content:
        application/json:
          schema:
            $ref: ./schemas/VoucherResponse.yaml
          examples:
            default:
              $ref: ./examples/voucher-redeemed.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `VOUCHER_NOT_FOUND` or a wrong PIN.

parameters:
  - $ref: ./parameters/VirtualAccountId.yaml
  - name: allowed_payer_id
    in: path
    required: true
    description: The allowed payer's id, which starts with `ba_`.
    schema:
      type: string
    example: ba_Pk6LmV2sHq8ZcF
delete:
  operationId: virtualAccounts.deleteAllowedPayer
  summary: Delete an allowed payer
  description: Takes one bank account off the list of those that may pay.
  tags: [Virtual accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/smart-collect-tpv/delete-allowed-payer/
  x-retry: never
  x-recovery: Read its `allowed_payers` with `virtualAccounts.get` before you repeat it.
  x-evidence: inferred
  x-sdk-methods: [virtualAccounts.deleteAllowedPayer]
  responses:
    2XX:
      description: The payer is removed. The reply holds no data; the page shows it as `null` and gives no status.
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The virtual account or the payer is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

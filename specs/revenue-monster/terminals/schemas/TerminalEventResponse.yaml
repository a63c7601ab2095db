description: What a terminal answers, as the request's `type` asked.
anyOf:
  - $ref: ../../transactions/schemas/TransactionResponse.yaml
  - $ref: ./TerminalSettlementResponse.yaml
  - $ref: ../../common/schemas/SuccessResponse.yaml

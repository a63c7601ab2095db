post:
  operationId: fund_account.validation.completed
  summary: A validation was completed
  description: Sent when the bank has answered. Read `results.account_status`, since the account may be invalid.
  tags: [Fund account validations]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/account-validation/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/FundAccountValidationCompletedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: fund_account.validation.completed
              contains: [fund_account.validation]
              payload:
                fund_account.validation:
                  entity:
                    id: fav_Qc4TgM6wBe2KyU
                    entity: fund_account.validation
                    status: completed
                    fund_account:
                      id: fa_Qb7JdR2mYs6LtG
                      entity: fund_account
                      account_type: bank_account
                    results:
                      account_status: active
                      registered_name: NILGIRI LEAF ESTATES
                    utr: "600105372841"
                    created_at: 1767225900
              created_at: 1767225912
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

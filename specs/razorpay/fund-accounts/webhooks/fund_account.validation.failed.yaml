post:
  operationId: fund_account.validation.failed
  summary: A validation failed
  description: Sent when the check could not be made. It says nothing about the account.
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
          $ref: ../schemas/FundAccountValidationFailedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: fund_account.validation.failed
              contains: [fund_account.validation]
              payload:
                fund_account.validation:
                  entity:
                    id: fav_Qc4TgM6wBe2KyU
                    entity: fund_account.validation
                    status: failed
                    fund_account:
                      id: fa_Qb7JdR2mYs6LtG
                      entity: fund_account
                      account_type: bank_account
                    results:
                      account_status: ""
                      registered_name: ""
                    utr: null
                    created_at: 1767225900
              created_at: 1767225960
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

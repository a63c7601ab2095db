post:
  operationId: account.needs_clarification
  summary: A sub-merchant's KYC raised questions
  description: Sent when Razorpay wants corrections or more documents. `merchant_detail.issue_fields` names the fields.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/needs-clarification/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountNeedsClarificationEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.needs_clarification
              contains: [account]
              created_at: 1767312000
              payload:
                account:
                  entity:
                    id: Rk7PmX2vHd9TqB
                    entity: merchant
                    name: Nilgiri Spice Traders
                    email: finance@nilgiri-spice.example
                    activated: false
                    live: false
                    hold_funds: true
                    suspended_at: null
                    merchant_detail:
                      business_type: "3"
                      activation_status: needs_clarification
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

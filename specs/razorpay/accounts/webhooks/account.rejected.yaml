post:
  operationId: account.rejected
  summary: A sub-merchant was rejected
  description: Sent when Razorpay refuses a sub-merchant's KYC.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/rejected/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountRejectedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.rejected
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
                      activation_status: rejected
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

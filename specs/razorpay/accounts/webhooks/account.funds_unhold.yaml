post:
  operationId: account.funds_unhold
  summary: A sub-merchant's funds were released
  description: Sent when Razorpay lets a sub-merchant's settlements go out again.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/funds-unhold/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountFundsUnholdEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.funds_unhold
              contains: [account]
              created_at: 1767312000
              payload:
                account:
                  entity:
                    id: Rk7PmX2vHd9TqB
                    entity: merchant
                    name: Nilgiri Spice Traders
                    email: finance@nilgiri-spice.example
                    activated: true
                    live: true
                    hold_funds: false
                    suspended_at: null
                    merchant_detail:
                      business_type: "3"
                      activation_status: activated
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

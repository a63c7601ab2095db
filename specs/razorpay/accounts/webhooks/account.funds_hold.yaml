post:
  operationId: account.funds_hold
  summary: A sub-merchant's funds were held
  description: Sent when Razorpay stops a sub-merchant's settlements.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/funds-onhold/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountFundsHoldEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.funds_hold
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
                    hold_funds: true
                    suspended_at: null
                    merchant_detail:
                      business_type: "3"
                      activation_status: activated
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

post:
  operationId: account.activated
  summary: A sub-merchant was activated
  description: Sent when Razorpay approves a sub-merchant's KYC, so that it can take payments and be settled.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/activated/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountActivatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.activated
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

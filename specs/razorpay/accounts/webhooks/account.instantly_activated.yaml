post:
  operationId: account.instantly_activated
  summary: A sub-merchant was activated with a limit
  description: >-
    Sent when a sub-merchant's basic details let it take payments up to a limit. Settlements wait for its full KYC.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/instantly-activated/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountInstantlyActivatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.instantly_activated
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
                      activation_status: instantly_activated
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

post:
  operationId: account.suspended
  summary: A sub-merchant was suspended
  description: Sent when Razorpay blocks a sub-merchant. `suspended_at` shows it; the activation status does not.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/suspended/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountSuspendedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.suspended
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
                    live: false
                    hold_funds: true
                    suspended_at: 1767312000
                    merchant_detail:
                      business_type: "3"
                      activation_status: activated
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

post:
  operationId: account.payments_enabled
  summary: A sub-merchant can take payments
  description: >-
    Sent when live payments are turned on for a sub-merchant. `hold_funds` tells whether its settlements still wait.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/payment-enabled/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountPaymentsEnabledEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.payments_enabled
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

post:
  operationId: account.activated_kyc_pending
  summary: A sub-merchant was activated with documents to come
  description: >-
    Sent when a sub-merchant passes Xpress onboarding. It can take payments up to a limit until its documents are
    approved.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/activated-kyc-pending/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountActivatedKycPendingEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.activated_kyc_pending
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
                      activation_status: activated_kyc_pending
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

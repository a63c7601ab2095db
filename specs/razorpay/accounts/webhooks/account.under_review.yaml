post:
  operationId: account.under_review
  summary: A sub-merchant went under review
  description: Sent when Razorpay starts to check a sub-merchant's KYC. Its details are locked meanwhile.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/under-review/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountUnderReviewEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.under_review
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
                      activation_status: under_review
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

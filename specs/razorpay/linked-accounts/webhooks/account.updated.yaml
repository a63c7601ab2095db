post:
  operationId: account.updated
  summary: A linked account's bank check ended
  description: >-
    Sent when penny testing of a linked account's bank account passes or fails. `activation_details.status` tells which.
  tags: [Linked accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/linked-account-apis-beta/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountUpdatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.updated
              contains: [account, bank_account]
              created_at: 1767312000
              payload:
                account:
                  entity:
                    id: acc_Rk7PmX2vHd9TqB
                    entity: account
                    name: Nilgiri Spice Traders
                    activation_details:
                      status: activated
                      activated_at: 1767312000
                      bank_details_verification_error: ""
                    fund_transfer:
                      destination: ba_Rm4XbT8nFq2DvS
                bank_account:
                  entity:
                    id: ba_Rm4XbT8nFq2DvS
                    entity: bank_account
                    ifsc: UTIB0002746
                    bank_name: Axis Bank
                    name: Nilgiri Spice Traders
                    account_number: "917020064418305"
                    notes: []
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

post:
  operationId: payout_link.attempted
  summary: A payout link's payout was reversed
  description: Sent when the payout did not arrive. The link is `issued` again, so the contact can try once more.
  tags: [Payout links]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/payout-links/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/PayoutLinkAttemptedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout_link.attempted
              contains: [payout_link]
              payload:
                payout_link:
                  entity:
                    id: poutlk_Qf6RtB9jMc4XeP
                    entity: payout_link
                    status: issued
                    amount: 64000
                    currency: INR
                    receipt: CN-0094
                    contact_id: cont_Qf6RsZ3gHw7DuN
                    fund_account_id: fa_Qf8UyD4kSn2GwC
                    attempt_count: 1
                    created_at: 1767484800
              created_at: 1767492300
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

post:
  operationId: payout_link.cancelled
  summary: A payout link was cancelled
  description: Sent when you withdraw a link.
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
          $ref: ../schemas/PayoutLinkCancelledEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: payout_link.cancelled
              contains: [payout_link]
              payload:
                payout_link:
                  entity:
                    id: poutlk_Qf6RtB9jMc4XeP
                    entity: payout_link
                    status: cancelled
                    amount: 64000
                    currency: INR
                    receipt: CN-0094
                    contact_id: cont_Qf6RsZ3gHw7DuN
                    fund_account_id: null
                    attempt_count: 0
                    cancelled_at: 1767488400
                    created_at: 1767484800
              created_at: 1767488400
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

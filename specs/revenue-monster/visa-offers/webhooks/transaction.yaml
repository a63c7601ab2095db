post:
  operationId: visaOffer.transaction
  summary: An enrolled card was used
  description: >-
    Sent to the `notifyUrl` of an enrolled person when they pay with one of their cards. The body names no event.
  tags: [Visa offers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/visa-vop/webhook
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/VisaOfferTransactionEvent.yaml
        examples:
          default:
            value:
              userId: "1775005200123456789"
              cardId: "1775005200987654321"
              transactionId: "1775283000123456789"
              transactionAt: "2026-04-04T06:10:00"
              amount: 2650
              currency: "458"
              merchantCategoryCode: "5814"
  responses:
    2XX:
      description: Answer with 200. The page does not say whether a failed delivery is repeated.

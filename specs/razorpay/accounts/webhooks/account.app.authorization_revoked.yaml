post:
  operationId: account.app.authorization_revoked
  summary: A sub-merchant revoked your access
  description: Sent when a sub-merchant disconnects your application. Its tokens stop working, so discard them.
  tags: [OAuth]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/partners/oauth/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountAppAuthorizationRevokedEvent.yaml
        examples:
          default:
            value:
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.app.authorization_revoked
              contains: []
              created_at: 1767312000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

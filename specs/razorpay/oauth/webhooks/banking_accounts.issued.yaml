post:
  operationId: banking_accounts.issued
  summary: A sub-merchant's RazorpayX accounts were shared
  description: >-
    Sent to your application's webhook after you get a token with a RazorpayX scope. It gives the account numbers that
    RazorpayX calls need.
  tags: [OAuth]
  externalDocs:
    url: https://razorpay.com/docs/partners/technology-partners/onboard-businesses/integrate-oauth/integration-steps/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/BankingAccountsIssuedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: banking_accounts.issued
              contains: [accounts]
              created_at: 1767312000
              payload:
                accounts:
                  virtual:
                    account_number: "7878780061942573"
                  current:
                    - channel: rbl
                      account_number: "409001552846"
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

post:
  operationId: account.no_doc_onboarding_gmv_limit_warning
  summary: An Xpress account nears its limit
  description: >-
    Sent when a sub-merchant from Xpress onboarding has used 90% of its payment limit, and at each further percent. The
    page shows the payload alone; the envelope is assumed to match the other limit warning's.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/partners/aggregators/xpress-onboarding/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountNoDocOnboardingGmvLimitWarningEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.no_doc_onboarding_gmv_limit_warning
              contains: [acc_id, gmv_limit, current_gmv, message]
              created_at: 1767312000
              payload:
                acc_id: Rk7PmX2vHd9TqB
                gmv_limit: 500000
                current_gmv: 456000
                message: INR 44,000 of the limit is left. Upload the KYC documents to lift it.
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

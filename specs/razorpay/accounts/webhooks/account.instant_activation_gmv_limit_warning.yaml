post:
  operationId: account.instant_activation_gmv_limit_warning
  summary: An instantly activated account nears its limit
  description: >-
    Sent as the payments of an instantly activated sub-merchant pass 5,000, 10,000 and 15,000 rupees. At the last level
    it can take no more until its KYC is complete.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/partners/aggregators/onboarding-api/instant-activation/
  x-evidence: inferred
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/AccountInstantActivationGmvLimitWarningEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Rk7PmX2vHd9TqB
              event: account.instant_activation_gmv_limit_warning
              contains: [acc_id, gmv_limit, current_gmv, message]
              created_at: 1767312000
              payload:
                acc_id: Rk7PmX2vHd9TqB
                gmv_limit: 15000
                current_gmv: 10750
                message: INR 4,250 of the limit is left. Complete the KYC to lift it.
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

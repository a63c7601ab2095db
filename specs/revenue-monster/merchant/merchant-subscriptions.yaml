get:
  operationId: merchant.listSubscriptions
  summary: List the merchant's subscriptions
  description: Lists the Revenue Monster products that your merchant account subscribes to. The list is not paged.
  tags: [Merchant]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/merchant-detail/merchant-subscriptions
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The subscriptions.
      content:
        application/json:
          schema:
            $ref: ./schemas/MerchantSubscriptionList.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  - id: 1002
                    gracePeriod: 60
                    expiryAt: "2027-01-01T00:00:00Z"
                    terminateAt: "2027-03-02T23:59:59Z"
                    status: ACTIVE
    default:
      $ref: ../common/responses/Failure.yaml

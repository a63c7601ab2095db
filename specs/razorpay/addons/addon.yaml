parameters:
  - $ref: ./parameters/AddonId.yaml
get:
  operationId: addons.get
  summary: Get an add-on
  description: Reads one add-on by id.
  tags: [Add-ons]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/fetch-an-add-on/
  x-sdk-methods: [addons.fetch]
  x-retry: safe
  x-evidence: recorded
  responses:
    "200":
      description: The add-on.
      content:
        application/json:
          schema:
            $ref: ./schemas/Addon.yaml
          examples:
            default:
              $ref: ./examples/addon.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
delete:
  operationId: addons.delete
  summary: Delete an add-on
  description: Withdraws an add-on before an invoice bills it.
  tags: [Add-ons]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/delete-an-add-on/
  x-sdk-methods: [addons.delete]
  x-retry: never
  x-recovery: Call `addons.get` to see whether it is still there.
  x-evidence: published
  responses:
    "200":
      description: The add-on is gone. The body is an empty array.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/EmptyList.yaml
          examples:
            default:
              value: []
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The add-on is already on an invoice, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

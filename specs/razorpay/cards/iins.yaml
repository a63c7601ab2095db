get:
  operationId: iins.list
  summary: List the leading digits of a kind of card
  description: Lists the issuer identification numbers that match a filter, in one reply. Give `flow` or `sub_type`.
  tags: [Cards]
  externalDocs:
    url: https://github.com/razorpay/razorpay-node/blob/master/documents/iins.md
  x-sdk-methods: [iins.all]
  x-retry: safe
  x-evidence: inferred
  parameters:
    - name: flow
      in: query
      description: Only cards that support this flow. The SDK shows `otp`, for a one-time password on your own page.
      schema:
        type: string
      example: otp
    - name: sub_type
      in: query
      description: Only cards of this kind. The SDK shows `business`.
      schema:
        type: string
  responses:
    "200":
      description: The matching numbers.
      content:
        application/json:
          schema:
            $ref: ./schemas/IinList.yaml
          examples:
            default:
              value:
                count: 2
                iins: ["437551", "437551208"]
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

parameters:
  - $ref: ./parameters/PayoutLinkId.yaml
get:
  operationId: payoutLinks.get
  summary: Get a payout link
  description: Reads one payout link by id.
  tags: [Payout links]
  externalDocs:
    url: https://razorpay.com/docs/api/x/payout-links/fetch-with-id/
  x-retry: safe
  x-evidence: recorded
  parameters:
    - name: expand[]
      in: query
      description: Asks for the link's payouts too. Razorpay does not publish their place in the reply, so they are untyped.
      x-quirk: The sample for reading a payout link asks to expand `payouts`, but its reply and its table show none.
      schema:
        type: array
        items:
          type: string
          enum: [payouts]
  responses:
    "200":
      description: The payout link.
      content:
        application/json:
          schema:
            $ref: ./schemas/PayoutLink.yaml
          examples:
            default:
              $ref: ./examples/payout-link.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

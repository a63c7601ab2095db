parameters:
  - $ref: ./parameters/PayoutLinkId.yaml
post:
  operationId: payoutLinks.cancel
  summary: Cancel a payout link
  description: Withdraws a link that is still `issued`, so that it cannot be claimed.
  tags: [Payout links]
  externalDocs:
    url: https://razorpay.com/docs/api/x/payout-links/cancel/
  x-retry: never
  x-recovery: Read it with `payoutLinks.get`, and repeat it only if it is still `issued`.
  x-evidence: recorded
  responses:
    "200":
      description: The cancelled payout link.
      content:
        application/json:
          schema:
            $ref: ./schemas/PayoutLink.yaml
          examples:
            default:
              $ref: ./examples/payout-link-cancelled.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The link is unknown or is not in the `issued` state.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

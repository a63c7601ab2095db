parameters:
  - $ref: ./parameters/PayoutId.yaml
post:
  operationId: payouts.cancel
  summary: Cancel a payout
  description: Withdraws a payout that is still `queued`.
  tags: [Payouts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/payouts/cancel/
  x-retry: never
  x-recovery: Read it with `payouts.get`, and repeat it only if it is still `queued`.
  x-evidence: inferred
  x-quirk: The payouts overview lists the cancelling of a payout as a PATCH, but its own page sends a POST.
  responses:
    "200":
      description: The cancelled payout.
      content:
        application/json:
          schema:
            $ref: ./schemas/Payout.yaml
          examples:
            default:
              $ref: ./examples/payout-cancelled.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The payout is unknown or is not queued.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

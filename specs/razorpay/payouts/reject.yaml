parameters:
  - $ref: ./parameters/PayoutId.yaml
post:
  operationId: payouts.reject
  summary: Reject a payout
  description: Refuses a `pending` payout. It is open to technology partners that use OAuth, after Razorpay enables it.
  tags: [Payouts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/payouts-approval/reject/
  x-retry: never
  x-recovery: Read it with `payouts.get`, and repeat it only if it is still `pending`.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PayoutRejectParams.yaml
        examples:
          default:
            value:
              remarks: This bill is paid already
  responses:
    "200":
      description: The rejected payout.
      content:
        application/json:
          schema:
            $ref: ./schemas/Payout.yaml
          examples:
            default:
              $ref: ./examples/payout-rejected.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The payout is unknown or is not pending.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

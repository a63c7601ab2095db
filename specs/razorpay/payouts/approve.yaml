parameters:
  - $ref: ./parameters/PayoutId.yaml
post:
  operationId: payouts.approve
  summary: Approve a payout
  description: >-
    Approves a `pending` payout, which is sent once its workflow is complete. It is open to technology partners that use
    OAuth, after Razorpay enables it.
  tags: [Payouts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/payouts-approval/approve/
  x-retry: never
  x-recovery: Read it with `payouts.get`, and repeat it only if it is still `pending`.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PayoutApproveParams.yaml
        examples:
          default:
            value:
              remarks: Matches the delivery note
  responses:
    "200":
      description: The payout after the approval.
      content:
        application/json:
          schema:
            $ref: ./schemas/Payout.yaml
          examples:
            default:
              $ref: ./examples/payout-processing.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The payout is unknown or is not pending.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

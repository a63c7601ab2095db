parameters:
  - $ref: ./parameters/DisputeId.yaml
patch:
  operationId: disputes.contest
  summary: Contest a dispute
  description: >-
    Saves evidence against an open dispute. Nothing reaches the bank until you send `action: submit` with at least one
    document; a draft is never submitted for you. Upload the files first with `documents.create`.
  tags: [Disputes]
  externalDocs:
    url: https://razorpay.com/docs/api/disputes/contest/
  x-retry: never
  x-recovery: >-
    Read it with `disputes.get`: `evidence` holds what was saved, and a submitted dispute is `under_review`.
  x-evidence: published
  x-sdk-methods: [disputes.contest]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/DisputeContestParams.yaml
        examples:
          default:
            value:
              summary: The courier delivered both chests on 4 January.
              shipping_proof: [doc_Nr2KpX6gVa8QsL]
              action: submit
  responses:
    "200":
      description: The dispute, still `open` after a draft and `under_review` after a submission.
      content:
        application/json:
          schema:
            $ref: ./schemas/Dispute.yaml
          examples:
            default:
              $ref: ./examples/contested-dispute.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The id is malformed or unknown, the dispute is not open, or its deadline has passed. The amount exceeds the
        dispute's, the action or a kind of proof is unknown, or a document is not yours.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

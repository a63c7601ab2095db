type: object
description: Evidence against a dispute.
additionalProperties: false
properties:
  action:
    type: string
    description: Whether to keep the evidence as a draft or to submit it for review.
    enum: [draft, submit]
    default: draft
  amount:
    type: integer
    description: How much to contest, in minor units, up to the dispute's amount. Without it, you contest it all.
    minimum: 0
  summary:
    type: string
    description: Your case in words.
    maxLength: 1000
  shipping_proof:
    $ref: ./DisputeDocumentIdsInput.yaml
    description: Documents that show the goods went to the customer's address.
  billing_proof:
    $ref: ./DisputeDocumentIdsInput.yaml
    description: Receipts and other documents that confirm the order.
  cancellation_proof:
    $ref: ./DisputeDocumentIdsInput.yaml
    description: Documents that show the order was cancelled.
  customer_communication:
    $ref: ./DisputeDocumentIdsInput.yaml
    description: Messages in which the customer acknowledges the goods or service.
  proof_of_service:
    $ref: ./DisputeDocumentIdsInput.yaml
    description: Documents that show the service was given.
  explanation_letter:
    $ref: ./DisputeDocumentIdsInput.yaml
    description: Letters that set out your side.
  refund_confirmation:
    $ref: ./DisputeDocumentIdsInput.yaml
    description: Documents that show the customer got a refund.
  access_activity_log:
    $ref: ./DisputeDocumentIdsInput.yaml
    description: Logs that show the customer used a digital product.
  refund_cancellation_policy:
    $ref: ./DisputeDocumentIdsInput.yaml
    description: The refund and cancellation rules that the customer saw.
  term_and_conditions:
    $ref: ./DisputeDocumentIdsInput.yaml
    description: The terms of sale that the customer saw.
  others:
    type: array
    description: Proof that fits none of the kinds above.
    items:
      type: object
      additionalProperties: false
      required: [type, document_ids]
      properties:
        type:
          type: string
          description: Your name for the kind of proof.
        document_ids:
          $ref: ./DisputeDocumentIdsInput.yaml

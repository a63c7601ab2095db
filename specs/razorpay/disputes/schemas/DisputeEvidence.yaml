type: object
description: What you have saved or submitted against a dispute. Each kind of proof is null until you give it.
x-api:
  required:
    [
      amount,
      summary,
      shipping_proof,
      billing_proof,
      cancellation_proof,
      customer_communication,
      proof_of_service,
      explanation_letter,
      refund_confirmation,
      access_activity_log,
      refund_cancellation_policy,
      term_and_conditions,
      others,
      submitted_at,
    ]
properties:
  amount:
    type: integer
    description: How much you contest, in minor units. It starts as the whole amount.
  summary:
    type: [string, "null"]
    description: Your case in words. Null until you give it.
  shipping_proof:
    $ref: ./DisputeDocumentIds.yaml
    description: Documents that show the goods went to the customer's address.
  billing_proof:
    $ref: ./DisputeDocumentIds.yaml
    description: Receipts and other documents that confirm the order.
  cancellation_proof:
    $ref: ./DisputeDocumentIds.yaml
    description: Documents that show the order was cancelled.
  customer_communication:
    $ref: ./DisputeDocumentIds.yaml
    description: Messages in which the customer acknowledges the goods or service.
  proof_of_service:
    $ref: ./DisputeDocumentIds.yaml
    description: Documents that show the service was given.
  explanation_letter:
    $ref: ./DisputeDocumentIds.yaml
    description: Letters that set out your side.
  refund_confirmation:
    $ref: ./DisputeDocumentIds.yaml
    description: Documents that show the customer got a refund.
  access_activity_log:
    $ref: ./DisputeDocumentIds.yaml
    description: Logs that show the customer used a digital product.
  refund_cancellation_policy:
    $ref: ./DisputeDocumentIds.yaml
    description: The refund and cancellation rules that the customer saw.
  term_and_conditions:
    $ref: ./DisputeDocumentIds.yaml
    description: The terms of sale that the customer saw.
  terms_and_conditions:
    $ref: ./DisputeDocumentIds.yaml
    description: Another spelling of `term_and_conditions`.
    x-quirk: A dispute's evidence has `term_and_conditions`, but the samples of expanded disputes spell it with `terms`.
  others:
    type: [array, "null"]
    description: Proof of kinds that you named yourself.
    items:
      type: object
      x-api:
        required: [type, document_ids]
      properties:
        type:
          type: string
          description: Your name for the kind of proof.
        document_ids:
          $ref: ./DisputeDocumentIds.yaml
  submitted_at:
    type: [integer, "null"]
    description: When you last submitted the evidence, in Unix seconds. Null while it is a draft.

type: object
description: A challenge to a payment, raised by the customer or their bank.
required: [id, entity, payment_id, amount, currency, status, created_at]
x-api:
  required: [amount_deducted, reason_code, respond_by, phase]
x-null-if-unset: [payment, reason, evidence, lifecycle]
properties:
  id:
    type: string
    description: The dispute's id, which starts with `disp_`.
  entity:
    type: string
    const: dispute
    description: The kind of entity.
  payment_id:
    type: string
    description: The payment in dispute.
  payment:
    $ref: ../../payments/schemas/Payment.yaml
    description: That payment in full. It comes with `expand[]=payment`.
  amount:
    type: integer
    description: How much is in dispute, in minor units.
  currency:
    type: string
    description: The ISO 4217 code of the currency.
  base_currency:
    type: [string, "null"]
    description: Your settlement currency, as an ISO 4217 code.
    x-quirk: Real disputes carry `base_currency`, `international` and at times `isBalanceSufficient`, which no page lists.
  international:
    type: [boolean, "null"]
    description: Whether the disputed payment came from abroad. Each known dispute has null.
  isBalanceSufficient:
    type: boolean
    description: Whether your balance covers the dispute. It comes when you fetch one dispute, and not in lists.
  amount_deducted:
    type: integer
    description: What was taken from your balance, in minor units. It is 0 unless the dispute is lost.
  gateway_dispute_id:
    type: [string, "null"]
    description: The gateway's own reference for the dispute.
  reason_code:
    type: string
    description: A code for the complaint.
  reason_description:
    type: [string, "null"]
    description: The complaint in words.
    x-quirk: The table lists a dispute's `reason_description`, but most samples leave it out.
  reason:
    $ref: ./DisputeReason.yaml
  respond_by:
    type: integer
    description: The deadline to accept or contest, in Unix seconds.
  status:
    type: string
    description: Where the dispute stands.
    x-known-values:
      open: It waits for your answer.
      under_review: The customer's bank is weighing your evidence.
      won: The bank decided for you.
      lost: The bank decided against you, or you accepted the dispute.
      closed: A fraud report was settled by your details or by a refund.
  phase:
    type: string
    description: How far the complaint has been taken.
    x-known-values:
      fraud: The bank suspects the payment.
      retrieval: The customer wants more facts about the payment.
      chargeback: The customer wants the money back.
      pre_arbitration: The customer challenges a chargeback that you won.
      arbitration: The customer challenges it again, and the card network decides.
  comments:
    type: [string, "null"]
    description: Remarks on the dispute. Null when there are none.
  evidence:
    $ref: ./DisputeEvidence.yaml
  lifecycle:
    type: array
    description: The changes of status so far. Only the samples of expanded disputes show it.
    items:
      $ref: ./DisputeChange.yaml
  transaction:
    description: >-
      The dispute's entry in your balance, in the same form as a payment's. It comes with
      `expand[]=transaction.settlement`, and is null when no money has moved.
    anyOf:
      - $ref: ../../payments/schemas/PaymentTransaction.yaml
      - type: "null"
  created_at:
    type: integer
    description: When the dispute was raised, in Unix seconds.

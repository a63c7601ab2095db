summary: A dispute whose evidence is with the bank
value:
  id: disp_Nr1JnV5fUz7PrK
  entity: dispute
  payment_id: pay_Nq8FzC3nHr9UeB
  amount: 500000
  currency: INR
  amount_deducted: 0
  reason_code: goods_not_received
  respond_by: 1768415400
  status: under_review
  phase: chargeback
  evidence:
    amount: 500000
    summary: The courier delivered both chests on 4 January.
    shipping_proof: [doc_Nr2KpX6gVa8QsL]
    billing_proof: null
    others: null
    submitted_at: 1767834000
    cancellation_proof: null
    customer_communication: null
    proof_of_service: null
    explanation_letter: null
    refund_confirmation: null
    access_activity_log: null
    refund_cancellation_policy: null
    term_and_conditions: null
  created_at: 1767744000

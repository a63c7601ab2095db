# Changes to released types that `npm run compat` lets pass, each as the line that it prints. Only two reasons will do:
# the released type was wrong about what comes, or a list that is meant to grow has grown.
#
# - reason: A dispute that nobody has contested has null for its evidence.
#   changes:
#     - "razorpay Dispute.evidence: can now be null"
- reason: The kinds of finding are a list that grows. This one names a call that was skipped in silence.
  changes:
    - 'Fault.kind: can now be "not-judged"'
    - 'FindingKind: can now be "not-judged"'
    - 'Waiver.kind: can now be "not-judged"'
- reason: Razorpay's payment methods, ways to authenticate and expansions are lists that grow.
  changes:
    - 'razorpay CardRegistrationInput.method: can now be "wallet"'
    - 'razorpay OrderCreateParams.method: can now be "wallet"'
    - 'razorpay PaymentCreateParams.auth_type: can now be "skip"'
    - 'razorpay operations.orders.get.parameters.query.expand[]: can now be "offers"'

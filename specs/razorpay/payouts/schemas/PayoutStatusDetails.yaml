type: object
description: Why a payout has its status.
x-api:
  required: [reason, description, source]
properties:
  reason:
    type: [string, "null"]
    description: A cause that a program can branch on.
    x-known-values:
      - amount_limit_exhausted
      - amount_limit_exhausted_neft
      - bank_account_closed
      - bank_account_frozen
      - bank_account_invalid
      - bank_window_closed
      - beneficiary_account_dormant
      - beneficiary_account_invalid
      - beneficiary_bank_confirmation_pending
      - beneficiary_bank_down
      - beneficiary_bank_failure
      - beneficiary_bank_offline
      - beneficiary_bank_rejected
      - beneficiary_bank_technical_error
      - beneficiary_psp_offline
      - beneficiary_vpa_invalid
      - fee_recovery_pending
      - gateway_degraded
      - gateway_down
      - gateway_technical_error
      - gateway_timeout
      - imps_not_allowed
      - insufficient_funds
      - invalid_beneficiary
      - invalid_ifsc_code
      - low_balance
      - npci_beneficiary_timeout
      - partner_bank_pending
      - payout_bank_processing
      - payout_processed
      - payout_rejected
      - pending_approval
      - server_error
      - server_error_temporary
      - syncing_balance
      - transaction_limit_exceeded
  description:
    type: [string, "null"]
    description: The cause in words.
  source:
    type: [string, "null"]
    description: Who the status comes from.
    x-known-values:
      beneficiary_bank: The recipient's bank.
      gateway: Razorpay's partner bank.
      business: You.
      internal: Razorpay.

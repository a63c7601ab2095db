type: [string, "null"]
description: Where a sub-merchant's KYC stands. Null until the form is first submitted.
x-known-values:
  instantly_activated: It can take payments up to a limit while it completes its KYC.
  under_review: Razorpay is checking the form.
  needs_clarification: Razorpay has questions about the form.
  activated_kyc_pending: It passed Xpress onboarding, and still owes its documents.
  activated_mcc_pending: It is active while its business category is checked.
  activated: The form was approved.
  rejected: The form was refused.

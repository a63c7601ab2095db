type: string
description: How far a product's activation has come.
x-known-values:
  requested: It was asked for, and any detail can still change.
  needs_clarification: Something is missing or in question, and the requirements say what.
  under_review: Razorpay is checking the details, which are locked.
  instantly_activated: It works up to a payment limit while the KYC is completed.
  activated_kyc_pending: It passed Xpress onboarding, and the documents are still owed.
  activated: It is ready for use.
  rejected: Razorpay refused it.
  suspended: Razorpay turned it off.

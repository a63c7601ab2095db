type: object
description: How near a sub-merchant is to the payment limit that holds until its KYC is complete.
x-quirk: >-
  A limit warning's payload holds plain values with amounts in rupees, where other events hold entities with amounts in
  paise.
required: [acc_id, gmv_limit, current_gmv]
properties:
  acc_id:
    type: string
    description: The account's id, without the `acc_` prefix.
  gmv_limit:
    type: [number, string]
    description: The limit, in rupees. The Xpress onboarding page shows it as text.
  current_gmv:
    type: [number, string]
    description: What the account has taken so far, in rupees. The Xpress onboarding page shows it as text.
  message:
    type: string
    description: The warning in words, meant for the sub-merchant.

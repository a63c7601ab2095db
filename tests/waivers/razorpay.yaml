# Faults in the provider's own published examples.
version: 1
waivers:
  - file: published/razorpay.har
    entry: 4
    operationId: linkedAccounts.list
    pointer: /items/1/activation_details/status
    reason: The example misspells `verification_pending`, which the same page's table spells in full.
  - file: published/razorpay.har
    entry: 32
    operationId: customers.create
    pointer: "/created_at "
    reason: The example's key `created_at` has a stray space after it. Recorded replies spell it without one.
  - file: published/razorpay.har
    entry: 32
    operationId: customers.create
    pointer: /created_at
    reason: With that stray space, the example lacks the real key.
  - file: published/razorpay.har
    entry: 157
    operationId: qrCodes.list
    pointer: /items/*/tax_invoice/tax_invoice
    reason: The example has a second copy of each tax invoice pasted inside the first. No other example nests it.
  - file: published/razorpay.har
    entry: 157
    operationId: qrCodes.list
    pointer: /items/1/tax_invoice/date
    reason: The example quotes one invoice's date. The table, the SDK and all other examples have an integer.
  - file: published/razorpay.har
    entry: 211
    operationId: payouts.create
    pointer: /fund_account/contact/name
    reason: The sample leaves out the contact's name, which its own table and the other four composite payout pages require.
  - file: published/razorpay.har
    entry: 212
    operationId: payouts.create
    pointer: /fund_account/wallet/email
    reason: The email address starts with a stray space.
  - file: published/razorpay.har
    entry: 216
    operationId: payouts.approve
    pointer: /status_details/source
    reason: The value is `beneficiary_bank` with its last letter cut off.
  - file: published/razorpay.har
    entry: 232
    operationId: settlements.createOnDemand
    pointer: /description
    reason: The example's description has 34 characters, though the same page and the SDK allow 30.
  - file: published/razorpay.har
    entry: 316
    operationId: products.create
    pointer: /active_configuration/settlements/account_number
    reason: The example leaves a bank account number unquoted, and also lists it as missing. The table and every other
      example give text.
  - file: published/razorpay.har
    entry: 329
    operationId: stakeholders.create
    pointer: /kyc/pan
    reason: The example's PAN is masked with X and breaks the pattern on its own page.
  - file: published/razorpay.har
    entry: 332
    operationId: stakeholders.update
    pointer: /kyc/pan
    reason: The example's PAN is masked with X and breaks the pattern on its own page.
  - file: published/razorpay-more.har
    entry: 2
    operationId: orders.create
    pointer: /id
    reason: One guide retries a payment by posting an order's id alone. No API page or SDK has that request.
  - file: published/razorpay-more.har
    entry: 2
    operationId: orders.create
    pointer: /amount
    reason: One guide retries a payment by posting an order's id alone. No API page or SDK has that request.
  - file: published/razorpay-more.har
    entry: 2
    operationId: orders.create
    pointer: /currency
    reason: One guide retries a payment by posting an order's id alone. No API page or SDK has that request.

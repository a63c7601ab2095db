# Razorpay's codes, and each failure that needs more than its status. Most share one code, so their wording tells them
# apart. docs/writing-contracts.md explains the members.

# The idempotency key
- code: BAD_REQUEST_ERROR
  status: 409
  says: Another request with the same idempotency key is still in progress
  nextStep: look-up
  kind: in-doubt
  meaning: An earlier request with this key has not finished. The same key gets its result later.
- code: BAD_REQUEST_ERROR
  status: 409
  says: Different request with the same idempotency key has already been processed
  nextStep: look-up
  meaning: The key has made a refund with another body. This request did nothing.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Different request body sent for the same Idempotency Header
  nextStep: look-up
  meaning: The key has made a payout with another body. This request did nothing.

# An earlier request has done it
- code: BAD_REQUEST_ERROR
  status: 400
  says: Duplicate request. This request has already been processed
  nextStep: look-up
  meaning: An order has this receipt already.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Your payment has been declined as the order is already paid
  nextStep: look-up
  meaning: The order has been paid, perhaps by this very payment.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Payment already done for this order
  nextStep: look-up
  meaning: Another payment has paid the order.
- code: BAD_REQUEST_ERROR
  status: 400
  says: This payment has already been captured
  nextStep: look-up
  meaning: The payment was captured before.
- code: BAD_REQUEST_ERROR
  status: 400
  says: The payment has already been either captured or voided
  nextStep: look-up
  meaning: The payment is no longer waiting for capture.
- code: BAD_REQUEST_ERROR
  status: 400
  says: The payment has already been processed
  nextStep: look-up
  meaning: The payment has reached its final state.
- code: BAD_REQUEST_ERROR
  status: 400
  says: The payment has been fully refunded already
  nextStep: look-up
  meaning: Earlier refunds have returned all of the payment.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Refund has already been processed
  nextStep: look-up
  meaning: This refund has reached its final state.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Duplicate receipt found for this refund request
  nextStep: look-up
  meaning: A refund of this payment has this receipt already.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Duplicate ondemand settlement request
  nextStep: look-up
  meaning: The same instant settlement was asked for a moment ago.
- code: BAD_REQUEST_ERROR
  status: 400
  says: payment link with given reference_id
  nextStep: look-up
  meaning: A payment link has this reference already.
- code: BAD_REQUEST_ERROR
  status: 400
  says: payment link creation with reference ID already attempted
  nextStep: look-up
  meaning: A payment link has this reference already, as the pages word it.
- code: BAD_REQUEST_ERROR
  status: 400
  says: cannot cancel or expire an already paid
  nextStep: look-up
  meaning: The customer has paid some or all of the link.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Customer already exists for the merchant
  nextStep: look-up
  meaning: A customer has these details already.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Merchant email already exists
  nextStep: look-up
  meaning: An account has this email address already.
- code: BAD_REQUEST_ERROR
  status: 400
  says: An active Customer Identifier with the same descriptor already exists
  nextStep: look-up
  meaning: A virtual account has this descriptor already.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Bank account Receiver already exists
  nextStep: look-up
  meaning: The virtual account has a bank account already.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Payer detail already exist for virtual account
  nextStep: look-up
  meaning: The virtual account allows this payer already.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Payout is not in pending state
  nextStep: look-up
  meaning: The payout has been approved, rejected or cancelled before.

# Something else holds a lock for a moment
- code: BAD_REQUEST_ERROR
  status: 400
  says: Request failed because another payment operation is in progress
  nextStep: retry
  meaning: Another capture or refund of the payment is running.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Request failed because another order operation is in progress
  nextStep: retry
  meaning: Another change to the order is running.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Request failed because another subscription operation is in progress
  nextStep: retry
  meaning: Another change to the subscription is running.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Another payout operation for merchant is in progress
  nextStep: retry
  meaning: A payout is running, which holds up instant settlements.
- code: BAD_REQUEST_ERROR
  status: 400
  says: an update is already in progress
  nextStep: retry
  meaning: Another change to the payment link is running.
- code: BAD_REQUEST_ERROR
  status: 400
  says: Document upload already in progress
  nextStep: retry
  meaning: Another of the merchant's uploads is running.

# Limits and outages, which can come under 400 too
- code: BAD_REQUEST_ERROR
  status: 429
  says: Too many requests
  nextStep: retry
  kind: rate-limit
  meaning: Calls are coming too fast.
- code: BAD_REQUEST_ERROR
  status: 400
  says: We are facing some trouble completing your request
  nextStep: look-up
  kind: in-doubt
  meaning: Razorpay failed, though the code blames the request.

# The codes themselves
- code: BAD_REQUEST_ERROR
  status: 400
  nextStep: correct
  meaning: The request or the credentials are at fault.
- code: GATEWAY_ERROR
  status: 502
  nextStep: look-up
  kind: in-doubt
  meaning: A bank, wallet or card network failed.
- code: RATE_LIMIT_EXCEEDED
  status: 429
  nextStep: retry
  kind: rate-limit
  meaning: A quota is used up, such as test mode's 30 payment links. Waiting may not free it.
- code: SERVER_ERROR
  status: 500
  nextStep: look-up
  kind: in-doubt
  meaning: Razorpay failed.
- code: UNAUTHORISED
  nextStep: correct
  kind: credentials
  meaning: The credentials do not allow this call.

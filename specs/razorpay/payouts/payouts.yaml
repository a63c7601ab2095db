get:
  operationId: payouts.list
  summary: List payouts
  description: Lists the payouts made from one of your accounts, a page at a time.
  tags: [Payouts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/payouts/fetch-all/
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/BusinessAccountNumber.yaml
    - name: contact_id
      in: query
      description: Only payouts to this contact.
      schema:
        type: string
    - name: fund_account_id
      in: query
      description: Only payouts to this fund account.
      schema:
        type: string
    - name: mode
      in: query
      description: Only payouts sent this way.
      schema:
        $ref: ./schemas/PayoutModeInput.yaml
    - name: reference_id
      in: query
      description: Only payouts with this reference of yours.
      schema:
        type: string
        maxLength: 40
      example: BILL-5520
    - name: status
      in: query
      description: Only payouts in this state.
      schema:
        type: string
        enum: [pending, queued, scheduled, processing, processed, reversed, cancelled, rejected, failed]
      example: processed
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of payouts.
      content:
        application/json:
          schema:
            $ref: ./schemas/PayoutList.yaml
          examples:
            default:
              $ref: ./examples/payout-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account number is missing or is not yours.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: payouts.create
  summary: Create a payout
  description: >-
    Sends money from your account to a saved fund account, or to a contact and fund account given in the same call. The
    call must come from an allowlisted IP address. The final state arrives later, by webhook.
  tags: [Payouts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/payouts/create/bank-account/
  x-retry: keyed
  x-idempotency-header: X-Payout-Idempotency
  x-recovery: >-
    Razorpay keeps the key for 7 days. After that, or to be sure, look for your `reference_id` with `payouts.list`.
  x-evidence: recorded
  parameters:
    - name: X-Payout-Idempotency
      in: header
      required: true
      description: >-
        A key that is unique to this payout. A repeat with the same key and body gets the first reply. Use a new key
        only after the payout has failed.
      x-set-by-client: true
      schema:
        type: string
        pattern: ^[A-Za-z0-9_ -]+$
        minLength: 4
        maxLength: 36
      example: 7b1e4c52-90ad-4f36-8c27-d5e3a6f01b94
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PayoutCreateParams.yaml
        examples:
          default:
            value:
              account_number: "3434560071829045"
              fund_account_id: fa_Qb7JdR2mYs6LtG
              amount: 2450000
              currency: INR
              mode: IMPS
              purpose: vendor bill
              queue_if_low_balance: true
              reference_id: BILL-5520
              narration: Banyan bill 5520
          composite:
            summary: Save a contact and its bank account, and pay them
            value:
              account_number: "3434560071829045"
              fund_account:
                account_type: bank_account
                bank_account:
                  name: Nilgiri Leaf Estates
                  ifsc: SBIN0007261
                  account_number: "38104472956"
                contact:
                  name: Nilgiri Leaf Estates
                  type: vendor
              amount: 2450000
              currency: INR
              mode: IMPS
              purpose: vendor bill
              reference_id: BILL-5520
          mobile:
            summary: Pay the UPI id behind a phone number
            value:
              account_number: "3434560071829045"
              fund_account:
                account_type: mobile
                mobile:
                  number: "9000054321"
                contact:
                  name: Nilgiri Leaf Estates
              amount: 50000
              currency: INR
              mode: UPI
              purpose: cashback
  responses:
    "200":
      description: The new payout, or the first reply when the key is a repeat.
      content:
        application/json:
          schema:
            $ref: ./schemas/Payout.yaml
          examples:
            default:
              $ref: ./examples/payout-processing.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The idempotency key is missing or was used with another body, a field is invalid, or your balance is too low
        (`insufficient_funds`). A phone number can also have the wrong length, have no UPI id
        (`no_linked_account_found`), or belong to another name. If the number cannot be looked up, the status is 500.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

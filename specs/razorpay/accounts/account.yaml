parameters:
  - $ref: ./parameters/AccountId.yaml
get:
  operationId: accounts.get
  summary: Get an account
  description: Reads one sub-merchant or linked account by id.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/account-onboarding/fetch/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [accounts.fetch]
  responses:
    "200":
      description: The account.
      content:
        application/json:
          schema:
            $ref: ./schemas/Account.yaml
          examples:
            default:
              $ref: ./examples/account.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or is not one of your accounts.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: accounts.update
  summary: Update an account
  description: >-
    Changes any detail but the email address and the business type. A sub-merchant is locked while under review and once
    activated, and when Razorpay asks for a clarification only the fields in question can change. Supplying the last
    missing detail can start the review, so a repeat may be refused. Send one update of an account, its stakeholders or
    its products at a time.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/account-onboarding/update/
  x-retry: never
  x-recovery: Read it with `accounts.get` to see whether the change was made.
  x-evidence: published
  x-sdk-methods: [accounts.edit]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/AccountUpdateParams.yaml
        examples:
          default:
            value:
              customer_facing_business_name: Nilgiri Spices
  responses:
    "200":
      description: The changed account.
      content:
        application/json:
          schema:
            $ref: ./schemas/Account.yaml
          examples:
            default:
              $ref: ./examples/account-updated.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The account is not yours (`linked_account_id_does_not_exist`), its form is locked, a field is invalid, or a
        field is not among those that Razorpay asked about.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
delete:
  operationId: accounts.delete
  summary: Delete an account
  description: Takes a sub-merchant out of use. Razorpay keeps the account and marks it as suspended.
  tags: [Accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/account-onboarding/delete/
  x-retry: never
  x-recovery: Read it with `accounts.get`, and repeat it only if it is not `suspended`.
  x-evidence: published
  x-sdk-methods: [accounts.delete]
  responses:
    "200":
      description: The account, now suspended.
      content:
        application/json:
          schema:
            $ref: ./schemas/Account.yaml
          examples:
            default:
              $ref: ./examples/account-suspended.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or is not one of your accounts.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

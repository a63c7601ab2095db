get:
  operationId: linkedAccounts.list
  summary: List linked accounts
  description: >-
    Lists the accounts that you can send transfers to. The page names no query parameters, so these are the ones that
    Razorpay's lists share.
  tags: [Linked accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/account-apis-beta/
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of linked accounts.
      content:
        application/json:
          schema:
            $ref: ./schemas/LinkedAccountList.yaml
          examples:
            default:
              $ref: ./examples/linked-account-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: linkedAccounts.create
  summary: Create a linked account
  description: >-
    Creates a linked account and its bank account in one call. This is the beta API; the current one is
    `accounts.create` with `type` set to `route`.
  tags: [Linked accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/route/account-apis-beta/
  x-retry: never
  x-recovery: Look for its email address with `linkedAccounts.list` before you repeat it.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/LinkedAccountCreateParams.yaml
        examples:
          default:
            value:
              name: Nilgiri Spice Traders
              email: finance@nilgiri-spice.example
              tnc_accepted: true
              account_details:
                business_name: Nilgiri Spice Traders
                business_type: partnership
              bank_account:
                ifsc_code: ICIC0004821
                beneficiary_name: Nilgiri Spice Traders
                account_type: current
                account_number: "004821559037"
  responses:
    "200":
      description: The new linked account.
      content:
        application/json:
          schema:
            $ref: ./schemas/LinkedAccount.yaml
          examples:
            default:
              $ref: ./examples/linked-account.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field is missing or invalid. An unquoted account number that starts with 0 is not valid JSON, and is reported
        as a missing `name`.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

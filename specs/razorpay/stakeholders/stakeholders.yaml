parameters:
  - $ref: ../accounts/parameters/AccountId.yaml
get:
  operationId: stakeholders.list
  summary: List an account's stakeholders
  description: Lists all the owners and signatories of one account, in one reply.
  tags: [Stakeholders]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/stakeholder/fetch-all/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [stakeholders.all]
  responses:
    "200":
      description: The account's stakeholders.
      content:
        application/json:
          schema:
            $ref: ./schemas/StakeholderList.yaml
          examples:
            default:
              $ref: ./examples/stakeholder-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or is not one of your accounts.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: stakeholders.create
  summary: Create a stakeholder
  description: Adds an owner or signatory to an account, for its KYC. A linked account can have only one.
  tags: [Stakeholders]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/stakeholder/create/
  x-retry: never
  x-recovery: Look for it with `stakeholders.list` before you repeat it.
  x-evidence: published
  x-sdk-methods: [stakeholders.create]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/StakeholderCreateParams.yaml
        examples:
          default:
            value:
              name: Managing Partner
              email: partner@nilgiri-spice.example
              percentage_ownership: 60
              relationship:
                executive: true
              phone:
                primary: "9000054322"
              kyc:
                pan: CQRPT7364H
  responses:
    "200":
      description: The new stakeholder.
      content:
        application/json:
          schema:
            $ref: ./schemas/Stakeholder.yaml
          examples:
            default:
              $ref: ./examples/stakeholder.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The account is not yours (`linked_account_id_does_not_exist`), a field is missing or invalid, or the linked
        account already has a stakeholder.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

parameters:
  - $ref: ../accounts/parameters/AccountId.yaml
  - $ref: ./parameters/StakeholderId.yaml
get:
  operationId: stakeholders.get
  summary: Get a stakeholder
  description: Reads one stakeholder of an account.
  tags: [Stakeholders]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/stakeholder/fetch-with-id/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [stakeholders.fetch]
  responses:
    "200":
      description: The stakeholder.
      content:
        application/json:
          schema:
            $ref: ./schemas/Stakeholder.yaml
          examples:
            default:
              $ref: ./examples/stakeholder.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account is not yours, or the stakeholder is not one of its own.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: stakeholders.update
  summary: Update a stakeholder
  description: >-
    Changes a stakeholder's details. The limits of `accounts.update` hold here too: the state of the review decides what
    can change, a repeat may be refused, and updates of one account must not overlap.
  tags: [Stakeholders]
  externalDocs:
    url: https://razorpay.com/docs/api/partners/stakeholder/update/
  x-retry: never
  x-recovery: Read it with `stakeholders.get` to see whether the change was made.
  x-evidence: published
  x-sdk-methods: [stakeholders.edit]
  x-quirk: >-
    The partner page for updating a stakeholder shows an account as the reply, while the Route page shows the
    stakeholder.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/StakeholderUpdateParams.yaml
        examples:
          default:
            value:
              addresses:
                residential:
                  street: 3 Orchard Road, Bedford
                  city: Coonoor
                  state: Tamil Nadu
                  postal_code: "643101"
                  country: IN
  responses:
    "200":
      description: The changed stakeholder.
      content:
        application/json:
          schema:
            $ref: ./schemas/Stakeholder.yaml
          examples:
            default:
              $ref: ./examples/stakeholder-updated.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account is not yours or is locked, the stakeholder is not one of its own, or a field is invalid.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

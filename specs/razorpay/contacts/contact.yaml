parameters:
  - name: contact_id
    in: path
    required: true
    description: The contact's id, which starts with `cont_`.
    schema:
      type: string
    example: cont_Qa5VnH8tKc3WxE
get:
  operationId: contacts.get
  summary: Get a contact
  description: Reads one contact by id.
  tags: [Contacts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/contacts/fetch-with-id/
  x-retry: safe
  x-evidence: published
  responses:
    "200":
      description: The contact.
      content:
        application/json:
          schema:
            $ref: ./schemas/Contact.yaml
          examples:
            default:
              $ref: ./examples/contact.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
patch:
  operationId: contacts.update
  summary: Update a contact
  description: Changes the fields that you send. Set `active` to false to block payouts to the contact.
  tags: [Contacts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/contacts/update/
  x-retry: safe
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/ContactUpdateParams.yaml
        examples:
          default:
            value:
              email: billing@nilgiri-leaf.example
              active: true
  responses:
    "200":
      description: The contact after the change.
      content:
        application/json:
          schema:
            $ref: ./schemas/Contact.yaml
          examples:
            default:
              $ref: ./examples/contact.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The id is malformed or unknown, the name holds a forbidden character, or the type is not one of your account's.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

get:
  operationId: contacts.list
  summary: List contacts
  description: Lists the contacts that match the filters, a page at a time.
  tags: [Contacts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/contacts/fetch-all/
  x-retry: safe
  x-evidence: published
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - name: name
      in: query
      description: Only contacts with this name.
      schema:
        type: string
    - name: email
      in: query
      description: Only contacts with this email address.
      schema:
        type: string
    - name: contact
      in: query
      description: Only contacts with this phone number.
      schema:
        type: string
    - name: reference_id
      in: query
      description: Only contacts with this reference of yours.
      schema:
        type: string
        maxLength: 40
    - name: active
      in: query
      description: Send 1 for active contacts only, or 0 for inactive ones.
      x-quirk: The page types the `active` filter for contacts as a boolean, but gives its values as 1 and 0.
      schema:
        type: integer
        enum: [0, 1]
      example: 1
    - name: type
      in: query
      description: Only contacts of this type, such as `vendor`, `customer`, `employee` or `self`.
      schema:
        type: string
      example: vendor
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of contacts.
      content:
        application/json:
          schema:
            $ref: ./schemas/ContactList.yaml
          examples:
            default:
              $ref: ./examples/contact-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: contacts.create
  summary: Create a contact
  description: >-
    Saves someone to pay. If a contact has the same `name`, `email`, `contact`, `type` and `reference_id`, that one is
    returned instead.
  tags: [Contacts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/contacts/create/
  x-retry: never
  x-recovery: Look for it with `contacts.list`, or repeat it unchanged, which returns the contact if it exists.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/ContactCreateParams.yaml
        examples:
          default:
            value:
              name: Nilgiri Leaf Estates
              email: billing@nilgiri-leaf.example
              contact: "9000054321"
              type: vendor
              reference_id: SUP-0317
  responses:
    "200":
      description: The new or matching contact.
      content:
        application/json:
          schema:
            $ref: ./schemas/Contact.yaml
          examples:
            default:
              $ref: ./examples/contact.yaml
    "201":
      description: >-
        The new contact. This status is inferred: the operation's page names none, and Razorpay's general guide
        gives 201 for a creation.
      content:
        application/json:
          schema:
            $ref: ./schemas/Contact.yaml
          examples:
            default:
              $ref: ./examples/contact.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The name is missing or holds a forbidden character, or the type is not one of your account's.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

get:
  operationId: customers.list
  summary: List customers
  description: Lists the account's customers, a page at a time.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/api/customers/fetch-all/
  x-retry: safe
  x-evidence: recorded
  x-sdk-methods: [customers.all]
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
      description: A page of customers.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerList.yaml
          examples:
            default:
              $ref: ./examples/customer-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A query parameter is out of range.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: customers.create
  summary: Create a customer
  description: >-
    Saves a customer. If one with the same details exists, the call fails, unless `fail_existing` is `"0"`.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/api/customers/create/
  x-retry: never
  x-recovery: >-
    Look for it with `customers.list`, or repeat it with `fail_existing: "0"`, which returns the customer if it exists.
  x-evidence: recorded
  x-sdk-methods: [customers.create]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CustomerCreateParams.yaml
        examples:
          default:
            value:
              name: Lotus Tea House
              contact: "+919000012345"
              email: accounts@lotus-tea.example
              fail_existing: "0"
              notes:
                crm_id: C-2041
  responses:
    "200":
      description: The new customer, or the existing one when `fail_existing` is `"0"`.
      content:
        application/json:
          schema:
            $ref: ./schemas/Customer.yaml
          examples:
            default:
              $ref: ./examples/customer.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The phone number has fewer than 8 digits (`invalid_contact_number`), another field breaks its limit, or the
        customer already exists.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

parameters:
  - $ref: ./parameters/CustomerId.yaml
get:
  operationId: customers.get
  summary: Get a customer
  description: Reads one customer by id.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/api/customers/fetch-with-id/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [customers.fetch]
  responses:
    "200":
      description: The customer.
      content:
        application/json:
          schema:
            $ref: ./schemas/Customer.yaml
          examples:
            default:
              $ref: ./examples/customer.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed, unknown, or belongs to another account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
put:
  operationId: customers.update
  summary: Update a customer
  description: Changes the fields that you send. No two customers may share both an email address and a phone number.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/api/customers/edit/
  x-retry: safe
  x-evidence: inferred
  x-sdk-methods: [customers.edit]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CustomerUpdateParams.yaml
        examples:
          default:
            value:
              name: Lotus Tea House
              email: accounts@lotus-tea.example
  responses:
    "200":
      description: The customer after the change.
      content:
        application/json:
          schema:
            $ref: ./schemas/Customer.yaml
          examples:
            default:
              $ref: ./examples/customer.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is not valid, the phone number has fewer than 8 digits, or another customer has these details.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

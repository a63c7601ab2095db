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

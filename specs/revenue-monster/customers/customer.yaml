parameters:
  - $ref: ./parameters/CustomerId.yaml
get:
  operationId: customers.get
  summary: Get a customer
  description: Reads a recurring or tokenized customer. The customer must have bound a card once.
  tags: [Customers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
  x-retry: safe
  x-evidence: inferred
  responses:
    "200":
      description: The customer.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerResponse.yaml
          examples:
            default:
              $ref: ./examples/customer.yaml
    default:
      $ref: ../common/responses/Failure.yaml

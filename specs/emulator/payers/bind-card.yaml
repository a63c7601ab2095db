post:
  operationId: customers.bindCard
  summary: Bind a customer's card
  description: >-
    Revenue Monster only. Does what a recurring or tokenized customer does at their `paymentUrl`.
  tags: [Payers]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/BindCardParams.yaml
        examples:
          default:
            value:
              id: "1767225600123456789"
  responses:
    "200":
      description: The customer, as the API gives it.
      content:
        application/json:
          schema:
            $ref: ../schemas/ProviderObject.yaml
          examples:
            default:
              value:
                id: "1767225600123456789"
                isActive: true
    default:
      $ref: ../responses/Failure.yaml

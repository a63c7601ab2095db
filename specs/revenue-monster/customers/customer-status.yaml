parameters:
  - $ref: ./parameters/CustomerId.yaml
put:
  operationId: customers.toggleStatus
  summary: Toggle a customer's status
  description: >-
    Makes an active customer inactive, or an inactive one active. Sending it twice undoes it, so after a lost reply,
    read the customer before you send it again.
  tags: [Customers]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/v2/payment/tokenization-payment
  x-retry: never
  x-recovery: Read `isActive` with `customers.get` before you toggle again.
  x-evidence: published
  x-quirk: This PUT flips the state each time, so it is not idempotent.
  responses:
    "200":
      description: The customer, in its new state.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerResponse.yaml
          examples:
            default:
              $ref: ./examples/customer.yaml
    default:
      $ref: ../common/responses/Failure.yaml

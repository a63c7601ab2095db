post:
  operationId: faults.add
  summary: Add a fault
  description: >-
    Makes the next calls to one operation fail. Faults for the same operation come in the order that they were added.
  tags: [Faults]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/NetworkFault.yaml
        examples:
          default:
            value:
              operationId: payments.refund
              kind: lose-reply
  responses:
    "200":
      $ref: ../responses/Done.yaml
    default:
      $ref: ../responses/Failure.yaml
delete:
  operationId: faults.clear
  summary: Drop the faults
  description: >-
    Drops the faults that no call has met yet.
  tags: [Faults]
  responses:
    "200":
      $ref: ../responses/Done.yaml
    default:
      $ref: ../responses/Failure.yaml

get:
  operationId: emulator.getSample
  summary: Read the sample ids
  description: >-
    Adobe and Revenue Monster only. Gives the ids of the objects that exist from the start. Revenue Monster also
    gives `serverPublicKey`, the key in PEM that verifies its callbacks.
  tags: [State]
  responses:
    "200":
      description: The ids, by name.
      content:
        application/json:
          schema:
            $ref: ../schemas/Sample.yaml
          examples:
            default:
              value:
                storeId: "1767225600123456789"
    default:
      $ref: ../responses/Failure.yaml

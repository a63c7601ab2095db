get:
  operationId: emulator.inspect
  summary: Read what the inspector shows
  description: >-
    Gives the newest 50 objects of each kind, the latest 50 calls and deliveries, and the faults that wait.
  tags: [State]
  responses:
    "200":
      description: The state.
      content:
        application/json:
          schema:
            $ref: ../schemas/Inspection.yaml
          examples:
            default:
              value:
                provider: razorpay
                now: "2026-01-15T10:00:00.000Z"
                shelves:
                  - name: Orders
                    total: 1
                    objects:
                      - id: order_Rk7mVb3QxT9dLw
                        payable: true
                        value:
                          amount: 84900
                          status: created
                calls:
                  - at: "2026-01-15T10:00:00.000Z"
                    method: POST
                    path: /v1/orders
                    operationId: orders.create
                    status: 200
                deliveries: []
                faults: []
    default:
      $ref: ../responses/Failure.yaml

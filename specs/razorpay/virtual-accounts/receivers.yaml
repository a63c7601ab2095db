parameters:
  - $ref: ./parameters/VirtualAccountId.yaml
post:
  operationId: virtualAccounts.addReceiver
  summary: Add a receiver
  description: Gives a virtual account a kind of receiver that it lacks. An existing receiver cannot be replaced.
  tags: [Virtual accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/smart-collect-2/add-receiver-vpa/
  x-retry: never
  x-recovery: Read its `receivers` with `virtualAccounts.get` before you repeat it.
  x-evidence: published
  x-sdk-methods: [virtualAccounts.addReceiver]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/VirtualAccountAddReceiverParams.yaml
        examples:
          default:
            value:
              types: [vpa]
              vpa:
                descriptor: lotustea01
  responses:
    "200":
      description: The virtual account with all its receivers.
      content:
        application/json:
          schema:
            $ref: ./schemas/VirtualAccount.yaml
          examples:
            default:
              $ref: ./examples/virtual-account-with-vpa.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The account already has a receiver of this kind, or the descriptor has the wrong length.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

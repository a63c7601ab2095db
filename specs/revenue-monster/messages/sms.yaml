post:
  operationId: messages.sendSms
  summary: Send a text message
  description: Sends a one-time code to a phone by SMS.
  tags: [Messages]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/sms/send-sms
  x-retry: never
  x-recovery: No call shows whether it was sent, and a repeat sends the message again.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/MessageSendSmsParams.yaml
        examples:
          default:
            value:
              countryCode: "60"
              phoneNumber: "100000456"
              message: Your Kopi Corner code is 481902.
              type: VERIFY_CODE
  responses:
    "200":
      description: The message was accepted.
      content:
        application/json:
          schema:
            $ref: ../common/schemas/SuccessResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `SMS_FAIL`.

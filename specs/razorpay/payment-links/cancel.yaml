parameters:
  - $ref: ./parameters/PaymentLinkId.yaml
post:
  operationId: paymentLinks.cancel
  summary: Cancel a payment link
  description: Closes a link on which nothing has been paid.
  tags: [Payment links]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/payment-links/cancel-standard/
  x-sdk-methods: [paymentLink.cancel]
  x-retry: never
  x-recovery: Read it with `paymentLinks.get`, and repeat it only if it is not `cancelled`.
  x-evidence: recorded
  responses:
    "200":
      description: The cancelled link.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentLink.yaml
          examples:
            default:
              value:
                id: plink_Rm2HcX8tWq5LdN
                amount: 180000
                amount_paid: 0
                currency: INR
                status: cancelled
                short_url: https://pay.example/l/Tq7vKd2
                description: Tasting session for six
                reference_id: booking-3107
                payments: []
                expired_at: 0
                cancelled_at: 1767312000
                customer: []
                accept_partial: false
                first_min_partial_amount: 0
                notify: { email: false, sms: false }
                reminder_enable: false
                reminders: []
                notes: null
                user_id: ""
                expire_by: 0
                created_at: 1767225600
                updated_at: 1767312000
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The link is paid in part or in full, has expired or is already cancelled, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

post:
  operationId: virtual_account.credited
  summary: A virtual account was paid
  description: Sent for each payment into a virtual account. `contains` tells which kind of transfer came with it.
  tags: [Virtual accounts]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/smart-collect/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/VirtualAccountCreditedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: virtual_account.credited
              contains: [payment, virtual_account, bank_transfer]
              payload:
                payment:
                  entity:
                    id: pay_Pm8QwE4rTy6UiZ
                    entity: payment
                    amount: 1845000
                    currency: INR
                    status: captured
                    method: bank_transfer
                    captured: true
                    created_at: 1767312000
                virtual_account:
                  entity:
                    id: va_Pk3XcT7nRw5YbD
                    entity: virtual_account
                    status: active
                    amount_paid: 1845000
                    created_at: 1767225600
                bank_transfer:
                  entity:
                    id: bt_Pm8QwG7kLd2XsV
                    entity: bank_transfer
                    payment_id: pay_Pm8QwE4rTy6UiZ
                    mode: NEFT
                    bank_reference: ICICN26002471935
                    amount: 1845000
                    payer_bank_account: null
                    virtual_account_id: va_Pk3XcT7nRw5YbD
              created_at: 1767312000
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

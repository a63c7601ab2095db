post:
  operationId: transaction.created
  summary: A transaction was recorded
  description: Sent when you pay out from a RazorpayX Lite account or add money to it.
  tags: [Transactions]
  externalDocs:
    url: https://razorpay.com/docs/webhooks/transactions/
  x-evidence: published
  security: []
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ../schemas/TransactionCreatedEvent.yaml
        examples:
          default:
            value:
              entity: event
              account_id: acc_Mv7RkD2pXs9QeL
              event: transaction.created
              contains: [transaction]
              payload:
                transaction:
                  entity:
                    id: txn_Qd8YkH2vZp6JmE
                    entity: transaction
                    account_number: "3434560071829045"
                    amount: 2450708
                    currency: INR
                    credit: 0
                    debit: 2450708
                    balance: 5049292
                    source:
                      id: pout_Qd8YkC5rXf3NbT
                      entity: payout
                      amount: 2450000
                      fees: 708
                      status: processing
                    created_at: 1767312001
              created_at: 1767312001
  responses:
    2XX:
      $ref: ../../common/responses/Acknowledged.yaml

get:
  operationId: settlements.listTransactions
  summary: List settled transactions for reconciliation
  description: Lists the payments, refunds, transfers and adjustments that were settled in a month, or on one day of it.
  tags: [Settlements]
  externalDocs:
    url: https://razorpay.com/docs/api/settlements/fetch-recon/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [settlements.reports]
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 1000
  parameters:
    - name: year
      in: query
      required: true
      description: The year of the settlements, in four digits.
      schema:
        type: integer
        minimum: 1000
        maximum: 9999
      example: 2026
    - name: month
      in: query
      required: true
      description: The month of the settlements.
      schema:
        type: integer
        minimum: 1
        maximum: 12
      example: 1
    - name: day
      in: query
      description: The day of the month. Without it, the list covers the whole month.
      schema:
        type: integer
        minimum: 1
        maximum: 31
      example: 3
    - name: count
      in: query
      description: How many items a page holds.
      schema:
        type: integer
        minimum: 1
        maximum: 1000
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of settled transactions.
      content:
        application/json:
          schema:
            $ref: ./schemas/SettlementTransactionList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - entity_id: pay_Nq8FzC3nHr9UeB
                    type: payment
                    debit: 0
                    credit: 488200
                    amount: 500000
                    currency: INR
                    fee: 11800
                    tax: 1800
                    on_hold: false
                    settled: true
                    created_at: 1767225600
                    settled_at: 1767398400
                    settlement_id: setl_Nr3LwB7jCe5ZtM
                    settlement_utr: HDFCN26003481927
                    notes: null
                    payment_id: null
                    order_id: order_Nq8EyT2kGm6WdV
                    order_receipt: LTH-1042
                    method: upi
                    dispute_id: null
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The year does not have four digits, the month or the day is not valid, or the count is below 1.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

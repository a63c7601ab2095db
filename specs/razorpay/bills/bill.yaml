parameters:
  - name: bill_id
    in: path
    required: true
    description: The bill's id, which starts with `bill_`.
    schema:
      type: string
    example: bill_Nr7QaH3pKm5ZyT
patch:
  operationId: bills.update
  summary: Update a bill
  description: Corrects a bill. Its receipt number, business type and category stay as they are.
  tags: [Bills]
  externalDocs:
    url: https://razorpay.com/docs/api/bills/update/
  x-retry: never
  x-recovery: No call reads bills, so open its `receipt_url` to see whether the change was made.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/BillUpdateParams.yaml
        examples:
          default:
            value:
              customer:
                contact: "9000012345"
              receipt_timestamp: 1767600000
              receipt_type: tax_invoice
              receipt_delivery: digital
              line_items:
                - name: First flush Darjeeling
                  quantity: 2
                  total_amount: 80000
              receipt_summary:
                total_quantity: 2
                currency: INR
                net_payable_amount: 84000
                payment_status: paid
              payments:
                - method: upi
                  currency: INR
                  amount: 84000
  responses:
    "200":
      description: The bill after the change.
      content:
        application/json:
          schema:
            $ref: ./schemas/Bill.yaml
          examples:
            default:
              $ref: ./examples/bill.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The bill is unknown or deleted, or a field is wrong. A fault at Razorpay can also give this status.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
      description: The key is wrong, or may not change this bill (`UNAUTHORISED`).
    default:
      $ref: ../common/responses/Failure.yaml
delete:
  operationId: bills.delete
  summary: Delete a bill
  description: Removes a bill.
  tags: [Bills]
  externalDocs:
    url: https://razorpay.com/docs/api/bills/delete/
  x-retry: never
  x-recovery: No call reads bills, but a repeat cannot delete another.
  x-evidence: published
  responses:
    "200":
      description: The bill is gone.
      content:
        application/json:
          schema:
            $ref: ./schemas/BillDeleteResponse.yaml
          examples:
            default:
              value:
                status: deleted
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The id is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
      description: The key is wrong, or may not change this bill (`UNAUTHORISED`).
    default:
      $ref: ../common/responses/Failure.yaml

post:
  operationId: bills.create
  summary: Create a bill
  description: Records a sale's receipt and gives a link to its digital form.
  tags: [Bills]
  externalDocs:
    url: https://razorpay.com/docs/api/bills/create/
  x-retry: never
  x-recovery: No call reads bills, so look for your `receipt_number` in the Dashboard before you repeat it.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/BillCreateParams.yaml
        examples:
          default:
            value:
              business_type: retail
              business_category: retail_and_consumer_goods
              customer:
                contact: "9000012345"
              receipt_number: LTH-1042
              receipt_timestamp: 1767600000
              receipt_type: tax_invoice
              receipt_delivery: digital
              line_items:
                - name: First flush Darjeeling
                  quantity: 2
                  unit: pc
                  unit_amount: 40000
                  total_amount: 80000
              taxes:
                - name: IGST
                  percentage: 5
                  amount: 4000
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
      description: The new bill.
      content:
        application/json:
          schema:
            $ref: ./schemas/Bill.yaml
          examples:
            default:
              $ref: ./examples/bill.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A field is missing or wrong, such as a quantity that must be a whole number.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
      description: The key is wrong, or may not work with bills (`UNAUTHORISED`).
    default:
      $ref: ../common/responses/Failure.yaml

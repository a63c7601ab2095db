parameters:
  - $ref: ./parameters/InvoiceId.yaml
post:
  operationId: invoices.cancel
  summary: Cancel an invoice
  description: Withdraws an unpaid invoice, or a registration link that is still `issued`.
  tags: [Invoices]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/cancel/
  x-sdk-methods: [invoices.cancel]
  x-retry: never
  x-recovery: Read it with `invoices.get`, and repeat it only if it is not `cancelled`.
  x-evidence: published
  responses:
    "200":
      description: The cancelled invoice.
      content:
        application/json:
          schema:
            $ref: ./schemas/Invoice.yaml
          examples:
            default:
              value:
                id: inv_Rs4GmZ7dQv2YpH
                entity: invoice
                type: invoice
                status: cancelled
                receipt: INV-2026-014
                customer_id: cust_Nq4TzW8bLk2VxA
                amount: 180000
                amount_paid: 0
                amount_due: 180000
                currency: INR
                issued_at: 1767225600
                cancelled_at: 1767312000
                customer_details:
                  id: cust_Nq4TzW8bLk2VxA
                  name: Lotus Tea House
                  email: accounts@lotus-tea.example
                  contact: "+919000012345"
                  gstin: null
                  billing_address: null
                  shipping_address: null
                  customer_name: Lotus Tea House
                  customer_email: accounts@lotus-tea.example
                  customer_contact: "+919000012345"
                order_id: order_Rs4GnA3kWx8TcB
                payment_id: null
                line_items:
                  - id: li_Rs4GmZ9eRu5JfD
                    item_id: item_Rk7PdV3mYs9QeB
                    type: invoice
                    name: Nilgiri frost tea, 250 g
                    description: Loose leaf, winter harvest
                    quantity: 4
                    amount: 45000
                    unit_amount: 45000
                    gross_amount: 180000
                    taxable_amount: 180000
                    tax_amount: 0
                    net_amount: 180000
                    currency: INR
                    tax_inclusive: false
                    taxes: []
                    unit: null
                    hsn_code: null
                    sac_code: null
                    tax_rate: null
                description: January restock
                notes: []
                short_url: https://pay.example/i/Hn6cLs3
                view_less: true
                sms_status: pending
                email_status: pending
                date: 1767225600
                paid_at: null
                invoice_number: INV-2026-014
                gross_amount: 180000
                taxable_amount: 180000
                tax_amount: 0
                partial_payment: false
                terms: Payable within 30 days.
                comment: null
                billing_start: null
                billing_end: null
                group_taxes_discounts: false
                expire_by: 1769904000
                expired_at: null
                created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The invoice is paid or already cancelled, or the id is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

get:
  operationId: invoices.list
  summary: List invoices
  description: Lists invoices a page at a time, those of subscriptions and registration links among them.
  tags: [Invoices]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/fetch-all/
  x-sdk-methods: [invoices.all]
  x-retry: safe
  x-evidence: recorded
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - name: type
      in: query
      description: Only invoices of this kind.
      schema:
        type: string
        enum: [invoice, link]
      example: invoice
    - name: customer_id
      in: query
      description: Only the invoices of this customer.
      schema:
        type: string
      example: cust_Nq4TzW8bLk2VxA
    - name: subscription_id
      in: query
      description: Only the invoices that this subscription raised.
      schema:
        type: string
    - name: payment_id
      in: query
      description: Only the invoice that this payment was made against.
      schema:
        type: string
    - name: receipt
      in: query
      description: Only the invoice with this reference of yours.
      schema:
        type: string
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of invoices.
      content:
        application/json:
          schema:
            $ref: ./schemas/InvoiceList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: inv_Rs4GmZ7dQv2YpH
                    entity: invoice
                    type: invoice
                    status: issued
                    receipt: INV-2026-014
                    customer_id: cust_Nq4TzW8bLk2VxA
                    amount: 180000
                    amount_paid: 0
                    amount_due: 180000
                    currency: INR
                    short_url: https://pay.example/i/Hn6cLs3
                    notes: []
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
                    view_less: true
                    sms_status: pending
                    email_status: pending
                    date: 1767225600
                    issued_at: 1767225600
                    paid_at: null
                    created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: invoices.create
  summary: Create an invoice
  description: >-
    Makes an invoice and, unless it is a draft, issues it and sends it to the customer. Tax rates and HSN or SAC codes
    cannot be set here, so a GST invoice needs the Dashboard.
  tags: [Invoices]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/invoices/create-with-details/
  x-sdk-methods: [invoices.create]
  x-retry: never
  x-recovery: Look for your `receipt` with `invoices.list` before you repeat it.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/InvoiceCreateParams.yaml
        examples:
          default:
            value:
              type: invoice
              receipt: INV-2026-014
              description: January restock
              customer_id: cust_Nq4TzW8bLk2VxA
              line_items:
                - item_id: item_Rk7PdV3mYs9QeB
                  quantity: 4
              expire_by: 1769904000
          draft:
            summary: A draft with its customer and its line written out
            value:
              type: invoice
              draft: "1"
              customer:
                name: Lotus Tea House
                email: accounts@lotus-tea.example
                billing_address:
                  line1: 14 Orchard Lane
                  city: Coonoor
                  zipcode: "643101"
                  state: Tamil Nadu
                  country: IN
              line_items:
                - name: Staff tasting workshop
                  amount: 500000
              sms_notify: false
  responses:
    "200":
      description: The new invoice.
      content:
        application/json:
          schema:
            $ref: ./schemas/Invoice.yaml
          examples:
            default:
              $ref: ./examples/invoice.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The customer or the lines are missing, a line's currency is not the invoice's, the currency is not enabled on
        the account, or `expire_by` is under 15 minutes away.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

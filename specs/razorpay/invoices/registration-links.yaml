post:
  operationId: registrationLinks.create
  summary: Create a registration link
  description: >-
    Makes a page on which a customer approves recurring debits by card, UPI, e-mandate or paper NACH. The link is an
    invoice, so the invoice methods read, resend and cancel it, and `invoice.paid` reports the approval.
  tags: [Registration links]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/recurring-payments/cards/create-authorization-transaction/
  x-sdk-methods: [subscriptions.createRegistrationLink]
  x-retry: never
  x-recovery: Look for your `receipt` with `invoices.list` before you repeat it.
  x-evidence: recorded
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/RegistrationLinkCreateParams.yaml
        examples:
          default:
            value:
              type: link
              amount: 100
              currency: INR
              description: Standing order for weekly deliveries
              receipt: mandate-0058
              customer:
                name: Lotus Tea House
                email: accounts@lotus-tea.example
                contact: "+919000012345"
              subscription_registration:
                method: upi
                max_amount: 750000
                frequency: weekly
                recurring_type: "on"
                recurring_value: 2
          card:
            summary: A card mandate
            value:
              type: link
              amount: 100
              currency: INR
              description: Standing order for monthly deliveries
              customer_id: cust_Nq4TzW8bLk2VxA
              subscription_registration:
                method: card
                max_amount: 750000
                frequency: monthly
          emandate:
            summary: An e-mandate with a first debit
            value:
              type: link
              amount: 0
              currency: INR
              description: Standing order for monthly deliveries
              customer_id: cust_Nq4TzW8bLk2VxA
              subscription_registration:
                method: emandate
                auth_type: debitcard
                first_payment_amount: 120000
          nach:
            summary: A paper NACH form
            value:
              type: link
              amount: 0
              currency: INR
              description: Standing order for monthly deliveries
              customer_id: cust_Nq4TzW8bLk2VxA
              subscription_registration:
                method: nach
                auth_type: physical
                bank_account:
                  beneficiary_name: Lotus Tea House
                  account_number: "50200041873"
                  account_type: current
                  ifsc_code: UTIB0004127
                nach:
                  form_reference1: mandate-0059
  responses:
    "200":
      description: The link, as an invoice of type `link`.
      content:
        application/json:
          schema:
            $ref: ./schemas/Invoice.yaml
          examples:
            default:
              value:
                id: inv_Rt6BwK4nXe9DgS
                entity: invoice
                type: link
                status: issued
                receipt: mandate-0058
                customer_id: cust_Nq4TzW8bLk2VxA
                order_id: order_Rt6BwL8pZc2FhQ
                line_items: []
                amount: 100
                amount_paid: 0
                amount_due: 100
                currency: INR
                description: Standing order for weekly deliveries
                short_url: https://pay.example/i/Jb9tVe5
                issued_at: 1767225600
                customer_details:
                  id: cust_Nq4TzW8bLk2VxA
                  name: Lotus Tea House
                  email: null
                  contact: null
                  gstin: null
                  billing_address: null
                  shipping_address: null
                  customer_name: Lotus Tea House
                  customer_email: null
                  customer_contact: null
                payment_id: null
                notes: []
                view_less: true
                sms_status: null
                email_status: null
                date: 1767225600
                paid_at: null
                invoice_number: null
                gross_amount: 100
                taxable_amount: 100
                tax_amount: 0
                partial_payment: false
                terms: null
                comment: null
                billing_start: null
                billing_end: null
                group_taxes_discounts: false
                expire_by: null
                cancelled_at: null
                expired_at: null
                created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A field is missing, or an amount or the mandate's end is outside what the method allows.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

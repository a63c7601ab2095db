get:
  operationId: paymentLinks.list
  summary: List payment links
  description: Lists standard and UPI links, a page at a time.
  tags: [Payment links]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/payment-links/fetch-all-standard/
  x-sdk-methods: [paymentLink.all]
  x-retry: safe
  x-evidence: recorded
  x-quirk: The page lists no paging or date filters for payment links, but the Node SDK sends the usual four.
  x-pagination:
    style: offset
    items: payment_links
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - name: payment_id
      in: query
      description: Only the link through which this payment was made.
      schema:
        type: string
    - name: reference_id
      in: query
      description: Only the link with this reference of yours.
      schema:
        type: string
      example: booking-3107
    - name: upi_link
      in: query
      description: With 1, only UPI links. With 0, only standard ones.
      x-quirk: Razorpay's MCP server filters payment links by `upi_link`, which the page does not list.
      schema:
        type: integer
        enum: [0, 1]
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of links.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentLinkList.yaml
          examples:
            default:
              value:
                payment_links:
                  - id: plink_Rm2HcX8tWq5LdN
                    amount: 180000
                    amount_paid: 0
                    currency: INR
                    status: created
                    short_url: https://pay.example/l/Tq7vKd2
                    description: Tasting session for six
                    reference_id: booking-3107
                    customer: []
                    payments: null
                    reminders: []
                    notes: []
                    accept_partial: false
                    first_min_partial_amount: 0
                    notify: { email: false, sms: false }
                    reminder_enable: false
                    user_id: ""
                    expire_by: 0
                    expired_at: 0
                    cancelled_at: 0
                    created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: paymentLinks.create
  summary: Create a payment link
  description: >-
    Makes a standard link, or a UPI link with `upi_link`, and sends it on the channels in `notify`. Through `options`
    it can reword the page, limit the ways to pay, carry offers, split the payment or demand one bank account.
  tags: [Payment links]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/payment-links/create-standard/
  x-sdk-methods: [paymentLink.create]
  x-retry: never
  x-recovery: Look for your `reference_id` with `paymentLinks.list` before you repeat it.
  x-evidence: recorded
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PaymentLinkCreateParams.yaml
        examples:
          default:
            value:
              amount: 180000
              currency: INR
              description: Tasting session for six
              reference_id: booking-3107
              customer:
                name: Lotus Tea House
                email: accounts@lotus-tea.example
                contact: "+919000012345"
              notify:
                email: true
                sms: false
              reminder_enable: true
              expire_by: 1769904000
              callback_url: https://shop.example/paid
              callback_method: get
              notes:
                room: Veranda
          upi:
            summary: A UPI link
            value:
              upi_link: true
              amount: 45000
              reference_id: counter-0412
          customised:
            summary: A reworded page that offers UPI first and no wallets
            value:
              amount: 180000
              options:
                checkout:
                  name: Lotus Tasting Room
                  method:
                    wallet: false
                  config:
                    display:
                      blocks:
                        quick:
                          name: Scan to pay
                          instruments:
                            - method: upi
                              flows: [qr]
                      sequence: [block.quick]
                hosted_page:
                  label:
                    receipt: Booking
          split:
            summary: A link whose payment is shared with a linked account
            value:
              amount: 180000
              options:
                order:
                  transfers:
                    - account: acc_Rb6YtM3kPz8WfC
                      amount: 60000
                      currency: INR
  responses:
    "200":
      description: The new link.
      content:
        application/json:
          schema:
            $ref: ./schemas/PaymentLink.yaml
          examples:
            default:
              $ref: ./examples/payment-link.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field is missing or unknown, `reference_id` is taken, `expire_by` is under 15 minutes away, or a note is too
        long. A UPI link also fails with test keys, a foreign currency or part payments. An account that is suspended
        or not yet live cannot make live links.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

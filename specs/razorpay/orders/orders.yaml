get:
  operationId: orders.list
  summary: List orders
  description: Lists the account's orders, newest first, a page at a time.
  tags: [Orders]
  externalDocs:
    url: https://razorpay.com/docs/api/orders/fetch-all/
  x-sdk-methods: [orders.all]
  x-retry: safe
  x-evidence: recorded
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
    - name: authorized
      in: query
      description: With 1, only orders that have an authorised payment. With 0, only those that have none.
      schema:
        type: integer
        enum: [0, 1]
    - name: receipt
      in: query
      description: Only orders with this receipt.
      schema:
        type: string
        maxLength: 40
      example: LT-2026-0412
    - name: expand[]
      in: query
      description: What to embed in each order. `payments.card` embeds the payments, each with its card.
      schema:
        type: array
        items:
          type: string
          enum: [payments, payments.card, transfers, virtual_account]
      example: [payments]
  responses:
    "200":
      description: A page of orders.
      content:
        application/json:
          schema:
            $ref: ./schemas/OrderList.yaml
          examples:
            default:
              $ref: ./examples/order-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A filter is out of range, or an expansion is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: orders.create
  summary: Create an order
  description: >-
    Fixes the amount that a customer is to pay. Pass the order's id to Checkout or to a payment call. The same call can
    register a mandate (`token`), announce a recurring debit (`notification`), restrict the paying account
    (`bank_account`), split the money (`transfers`), describe a cart (`line_items`) or start the payment (`payment`).
  tags: [Orders]
  externalDocs:
    url: https://razorpay.com/docs/api/orders/create/
  x-sdk-methods: [orders.create]
  x-retry: never
  x-recovery: Look for your `receipt` with `orders.list` before you repeat it.
  x-evidence: recorded
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/OrderCreateParams.yaml
        examples:
          default:
            summary: A plain order
            value:
              amount: 84900
              currency: INR
              receipt: LT-2026-0412
              notes:
                basket: B-7731
          captureSettings:
            summary: Payable in parts, with an offer and its own capture settings
            value:
              amount: 1250000
              currency: INR
              partial_payment: true
              first_payment_min_amount: 250000
              offers: [offer_Qz5uHd2MfB7nRc]
              payment:
                capture: automatic
                capture_options:
                  automatic_expiry_period: 30
                  manual_expiry_period: 2880
                  refund_speed: normal
          bankAccount:
            summary: A fund purchase that only one bank account may pay
            value:
              amount: 500000
              currency: INR
              method: netbanking
              bank_account:
                account_number: "50200071843356"
                name: Lotus Tea House
                ifsc: ICIC0004417
              products:
                - type: mutual_fund
                  amount: "500000"
                  receipt: "60318"
                  mf_member_id: "48152"
                  mf_user_id: C2041
                  mf_partner: bse
                  mf_investment_type: L
          upiMandate:
            summary: Registers a monthly UPI mandate
            value:
              amount: 100
              currency: INR
              customer_id: cust_Nq4TzW8bLk2VxA
              method: upi
              token:
                max_amount: 150000
                expire_at: 1893456000
                frequency: monthly
                recurring_type: before
                recurring_value: 5
          bankMandate:
            summary: Registers an electronic bank mandate
            value:
              amount: 0
              currency: INR
              customer_id: cust_Nq4TzW8bLk2VxA
              method: emandate
              token:
                auth_type: netbanking
                max_amount: 2500000
                bank_account:
                  beneficiary_name: Lotus Tea House
                  account_number: "50200071843356"
                  account_type: current
                  ifsc_code: ICIC0004417
          recurringDebit:
            summary: Announces a debit under a mandate
            value:
              amount: 84900
              currency: INR
              payment_capture: true
              notification:
                token_id: token_Rk9pE4sUv6YbHm
                payment_after: 1767398400
          transfers:
            summary: Shares the money with a linked account
            value:
              amount: 84900
              currency: INR
              transfers:
                - account: acc_Pw3LdK8rZx5TgN
                  amount: 60000
                  currency: INR
          magicCheckout:
            summary: A Magic Checkout cart
            value:
              amount: 84900
              currency: INR
              receipt: LT-2026-0413
              line_items_total: 84900
              line_items:
                - sku: TEA-DJ-250
                  variant_id: first-flush
                  name: Darjeeling tea, 250 g
                  price: 94900
                  offer_price: 84900
                  quantity: 1
                  image_url: https://lotus-tea.example/img/darjeeling.jpg
          withPayment:
            summary: Creates the order and its payment at once
            value:
              amount: 84900
              currency: INR
              payment_config:
                capture: manual
              payment:
                method: netbanking
                bank: ICIC
                email: accounts@lotus-tea.example
                contact: "+919000012345"
  responses:
    "200":
      description: The new order.
      content:
        application/json:
          schema:
            $ref: ./schemas/Order.yaml
            x-api: { form: CreatedOrder }
          examples:
            default:
              $ref: ./examples/order.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The amount is below the currency's minimum or above the account's maximum, a required field is missing, an id
        is unknown, or the customer's name or address has characters that are not allowed.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

type: object
description: A new bill.
additionalProperties: false
required:
  - business_type
  - business_category
  - receipt_number
  - receipt_timestamp
  - receipt_type
  - receipt_delivery
  - receipt_summary
  - payments
properties:
  store_code:
    type: string
    description: The store that made the sale. It is required when one integration serves several stores.
  business_type:
    type: string
    description: Whether the sale was online or in a shop.
    enum: [ecommerce, retail]
  business_category:
    type: string
    description: What the business sells.
    enum: [events, food_and_beverages, retail_and_consumer_goods, other_services]
  customer:
    $ref: ./BillCustomerInput.yaml
  employee:
    type: array
    description: The staff who took part in the sale.
    items:
      $ref: ./BillEmployeeInput.yaml
  loyalty:
    $ref: ./BillLoyaltyInput.yaml
  receipt_number:
    type: string
    description: Your number for the bill, which no other bill may have.
  receipt_timestamp:
    type: integer
    description: When the receipt was made, in Unix seconds.
  receipt_type:
    $ref: ./BillReceiptTypeInput.yaml
  receipt_delivery:
    type: string
    description: How the customer gets the receipt. A digital one needs `customer`.
    enum: [digital, print, digital_and_print]
  tags:
    type: array
    description: Your labels for the bill.
    items:
      type: string
  bar_code_number:
    type: string
    description: What the digital bill shows as a bar code.
  qr_code_number:
    type: string
    description: What the digital bill shows as a QR code.
  billing_pos_number:
    type: string
    description: The till that made the bill, in a shop.
  pos_category:
    type: string
    description: The kind of till, in a shop.
    enum: [traditional_pos, kiosk_pos]
  order_number:
    type: string
    description: The order's running number.
  order_service_type:
    type: string
    description: How food or drink was served.
    enum: [dine_in, take_away]
  delivery_status_url:
    type: string
    description: Where the customer can track an online order.
  line_items:
    type: array
    description: What was sold. It is required for all but credit and debit invoices.
    items:
      $ref: ./BillLineItemInput.yaml
  receipt_summary:
    $ref: ./BillSummaryInput.yaml
  taxes:
    type: array
    description: The taxes on the whole bill. They are required for tax, purchase and sales invoices.
    items:
      $ref: ./BillTaxInput.yaml
  payments:
    type: array
    description: How the bill was paid.
    items:
      $ref: ./BillPaymentInput.yaml
  event:
    $ref: ./BillBookingInput.yaml
  irn:
    $ref: ./BillIrnInput.yaml

type: object
description: The receipt of one sale. Text that you did not send comes back as an empty string.
required: [id]
x-api:
  required:
    [
      business_type,
      business_category,
      receipt_number,
      receipt_timestamp,
      receipt_type,
      receipt_delivery,
      receipt_url,
      created_at,
    ]
x-null-if-unset:
  [
    store_code,
    bar_code_number,
    qr_code_number,
    billing_pos_number,
    pos_category,
    order_number,
    order_service_type,
    delivery_status_url,
    receipt_summary,
    payments,
  ]
properties:
  id:
    type: string
    description: The bill's id, which starts with `bill_`.
  store_code:
    type: string
    description: The store that made the sale.
  business_type:
    type: string
    description: Whether the sale was online or in a shop.
    x-known-values: [ecommerce, retail]
  business_category:
    type: string
    description: What the business sells.
    x-known-values: [events, food_and_beverages, retail_and_consumer_goods, other_services]
  customer:
    description: The buyer. Null when you named none.
    anyOf:
      - $ref: ./BillCustomer.yaml
      - type: "null"
  loyalty:
    description: The buyer's standing in your loyalty scheme. Null when you sent none.
    anyOf:
      - $ref: ./BillLoyalty.yaml
      - type: "null"
  receipt_number:
    type: string
    description: The bill's number.
  receipt_timestamp:
    type: integer
    description: When the receipt was made, in Unix seconds.
  receipt_type:
    type: string
    description: The kind of document that the bill is.
    x-known-values:
      - tax_invoice
      - sales_invoice
      - sales_return_invoice
      - proforma_invoice
      - credit_invoice
      - purchase_invoice
      - debit_invoice
      - order_confirmation
  receipt_delivery:
    type: string
    description: How the customer gets the receipt.
    x-known-values: [digital, print, digital_and_print]
  receipt_url:
    type: string
    description: Where the digital bill is shown.
    x-quirk: A bill's `receipt_url` has no scheme in the samples, so it needs `https://` before it works as a link.
  tags:
    type: [array, "null"]
    description: Your labels for the bill.
    items:
      type: string
  bar_code_number:
    type: string
    description: What the digital bill shows as a bar code.
    x-quirk: The reply's table types a bill's bar code and QR code numbers as integers, but they are strings.
  qr_code_number:
    type: string
    description: What the digital bill shows as a QR code.
  billing_pos_number:
    type: string
    description: The till that made the bill.
  pos_category:
    type: string
    description: The kind of till. Empty when you named none.
    x-known-values: [traditional_pos, kiosk_pos, ""]
  order_number:
    type: string
    description: The order's running number.
  order_service_type:
    type: string
    description: How food or drink was served. Empty for other sales.
    x-known-values: [dine_in, take_away, ""]
  delivery_status_url:
    type: string
    description: Where the customer can track an online order.
  line_items:
    type: [array, "null"]
    description: What was sold. A credit or debit invoice may have nothing here.
    items:
      $ref: ./BillLineItem.yaml
  receipt_summary:
    $ref: ./BillSummary.yaml
  taxes:
    type: [array, "null"]
    description: The taxes on the whole bill.
    items:
      $ref: ./BillTax.yaml
  payments:
    type: array
    description: How the bill was paid.
    items:
      $ref: ./BillPayment.yaml
  event:
    description: The event that was booked. Null for other sales.
    anyOf:
      - $ref: ./BillBooking.yaml
      - type: "null"
  created_at:
    type: integer
    description: When the bill was made, in Unix seconds.

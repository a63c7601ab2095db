type: object
description: A bill's corrected contents.
additionalProperties: false
required: [receipt_timestamp, receipt_type, receipt_delivery, receipt_summary, payments]
properties:
  store_code:
    type: string
    description: The store that made the sale. It is required when one integration serves several stores.
  customer:
    $ref: ./BillCustomerInput.yaml
  employee:
    type: array
    description: The staff who took part in the sale.
    items:
      $ref: ./BillEmployeeInput.yaml
  loyalty:
    $ref: ./BillLoyaltyInput.yaml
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
  pos_category:
    type: string
    description: The kind of till, in a shop.
    enum: [traditional_pos, kiosk_pos]
  line_items:
    type: array
    description: What was sold. It is required for all but credit and debit invoices.
    items:
      $ref: ./BillLineItemInput.yaml
  receipt_summary:
    $ref: ./BillSummaryInput.yaml
  taxes:
    type: array
    description: The taxes on the whole bill.
    items:
      $ref: ./BillTaxInput.yaml
  payments:
    type: array
    description: How the bill was paid.
    items:
      $ref: ./BillPaymentInput.yaml
  irn:
    $ref: ./BillIrnInput.yaml

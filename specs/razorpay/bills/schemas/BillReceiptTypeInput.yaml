type: string
description: The kind of document that the bill is.
enum:
  - tax_invoice
  - sales_invoice
  - sales_return_invoice
  - proforma_invoice
  - credit_invoice
  - purchase_invoice
  - debit_invoice
  - order_confirmation

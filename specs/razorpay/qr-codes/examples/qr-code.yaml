summary: A QR code for a shop counter
value:
  id: qr_Nr5NyF9mHh3XwR
  entity: qr_code
  name: Tasting counter
  description: null
  type: upi_qr
  usage: multiple_use
  image_url: https://qr.example/i/Tc4w9Lm
  fixed_amount: false
  payment_amount: null
  payments_amount_received: 0
  payments_count_received: 0
  status: active
  customer_id: null
  notes:
    till: "2"
  tax_invoice: []
  close_by: null
  created_at: 1767571200

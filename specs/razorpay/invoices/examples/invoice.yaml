summary: An issued invoice
value:
  id: inv_Rs4GmZ7dQv2YpH
  entity: invoice
  type: invoice
  status: issued
  receipt: INV-2026-014
  invoice_number: INV-2026-014
  customer_id: cust_Nq4TzW8bLk2VxA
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
  amount: 180000
  gross_amount: 180000
  taxable_amount: 180000
  tax_amount: 0
  amount_paid: 0
  amount_due: 180000
  currency: INR
  currency_symbol: ₹
  partial_payment: false
  description: January restock
  terms: Payable within 30 days.
  comment: null
  notes: []
  short_url: https://pay.example/i/Hn6cLs3
  sms_status: pending
  email_status: pending
  date: 1767225600
  expire_by: 1769904000
  issued_at: 1767225600
  paid_at: null
  cancelled_at: null
  expired_at: null
  view_less: true
  billing_start: null
  billing_end: null
  group_taxes_discounts: false
  created_at: 1767225600

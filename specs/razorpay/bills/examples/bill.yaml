summary: A shop's bill
value:
  id: bill_Nr7QaH3pKm5ZyT
  business_type: retail
  business_category: retail_and_consumer_goods
  customer:
    contact: "9000012345"
    email: ""
    billing_address: null
    shipping_address: null
  loyalty: null
  receipt_number: LTH-1042
  receipt_timestamp: 1767600000
  receipt_type: tax_invoice
  receipt_delivery: digital
  receipt_url: bills.example/Nr7QaH3pKm5ZyT
  line_items:
    - name: First flush Darjeeling
      quantity: 2
      unit: pc
      unit_amount: 40000
      total_amount: 80000
      sub_items: []
  taxes:
    - name: IGST
      percentage: 5
      amount: 40
  receipt_summary:
    total_quantity: 2
    currency: INR
    net_payable_amount: 84000
    payment_status: paid
  payments:
    - method: upi
      currency: INR
      amount: 84000
      financier_data: null
  event: null
  tags: []
  created_at: 1767600000

summary: A new linked account
value:
  id: acc_Rk7PmX2vHd9TqB
  type: route
  status: created
  email: finance@nilgiri-spice.example
  phone: "+919000054321"
  legal_business_name: Nilgiri Spice Traders
  customer_facing_business_name: Nilgiri Spice Traders
  business_type: partnership
  contact_name: Finance Desk
  reference_id: seller-318
  profile:
    category: ecommerce
    subcategory: grocery
    addresses:
      registered:
        street1: 14 Market Lane
        street2: Bedford
        city: Coonoor
        state: TAMIL NADU
        postal_code: "643101"
        country: IN
  legal_info:
    pan: AAKFN4821Q
  notes: []
  created_at: 1767225600

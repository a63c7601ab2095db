summary: A deleted sub-merchant
value:
  id: acc_Rk7PmX2vHd9TqB
  type: standard
  status: suspended
  email: finance@nilgiri-spice.example
  phone: "+919000054321"
  legal_business_name: Nilgiri Spice Traders
  business_type: partnership
  notes: []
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
  created_at: 1767225600
  suspended_at: 1767398400

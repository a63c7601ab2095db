summary: An account with a new public name
value:
  id: acc_Rk7PmX2vHd9TqB
  type: route
  status: created
  email: finance@nilgiri-spice.example
  phone: "+919000054321"
  legal_business_name: Nilgiri Spice Traders
  customer_facing_business_name: Nilgiri Spices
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

type: object
description: The buyer. A digital receipt needs one of `contact`, `email` and `customer_id`.
x-quirk: The table marks a bill's two customer addresses as mandatory, but the retail samples send neither.
additionalProperties: false
properties:
  contact:
    type: string
    description: The buyer's phone number.
  email:
    type: string
    description: The buyer's email address.
  customer_id:
    type: string
    description: The buyer's customer id.
  name:
    type: string
    description: The buyer's name.
  age:
    type: integer
    description: The buyer's age, in years.
  date_of_birth:
    type: string
    description: When the buyer was born. Razorpay states no format.
  gender:
    type: string
    description: The buyer's gender.
    enum: [male, female, other]
  profession:
    type: string
    description: The buyer's job.
  company_name:
    type: string
    description: The buyer's employer.
  marital_status:
    type: string
    description: Whether the buyer is married.
    enum: [married, unmarried]
  spouse_name:
    type: string
    description: The name of the buyer's spouse.
  anniversary_date:
    type: string
    description: The buyer's anniversary. Razorpay states no format.
  gstin:
    type: string
    description: The buyer's GST number.
  pan:
    type: string
    description: The buyer's income tax number (PAN).
  billing_address:
    $ref: ./BillAddressInput.yaml
    description: Where the buyer is billed. It is required for `ecommerce`.
  shipping_address:
    $ref: ./BillAddressInput.yaml
    description: Where the goods go. It is required for `ecommerce`.

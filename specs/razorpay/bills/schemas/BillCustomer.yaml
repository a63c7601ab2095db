type: object
description: The buyer on a bill.
x-null-if-unset:
  [
    contact,
    email,
    customer_id,
    name,
    age,
    date_of_birth,
    gender,
    profession,
    company_name,
    marital_status,
    spouse_name,
    anniversary_date,
    gstin,
    pan,
  ]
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
    description: When the buyer was born.
  gender:
    type: string
    description: The buyer's gender. Empty when you gave none.
    x-known-values: [male, female, other, ""]
  profession:
    type: string
    description: The buyer's job.
  company_name:
    type: string
    description: The buyer's employer.
  marital_status:
    type: string
    description: Whether the buyer is married. Empty when you did not say.
    x-known-values: [married, unmarried, ""]
  spouse_name:
    type: string
    description: The name of the buyer's spouse.
  anniversary_date:
    type: string
    description: The buyer's anniversary.
  gstin:
    type: string
    description: The buyer's GST number.
  pan:
    type: string
    description: The buyer's income tax number (PAN).
  billing_address:
    description: Where the buyer is billed. Null when you gave no address.
    anyOf:
      - $ref: ./BillAddress.yaml
      - type: "null"
  shipping_address:
    description: Where the goods go. Null when you gave no address.
    anyOf:
      - $ref: ./BillAddress.yaml
      - type: "null"

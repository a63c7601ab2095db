type: object
description: A new customer.
additionalProperties: false
properties:
  name:
    type: string
    description: The customer's name, made of letters, digits, spaces and `. ' / @ ( )`.
    minLength: 3
    maxLength: 50
  contact:
    type: [string, integer]
    description: A phone number of at least 8 digits. The country code counts toward both limits.
    x-quirk: The page types a customer's `contact` as a string, but the Node SDK also sends it as a number.
    minLength: 8
    maxLength: 15
  email:
    type: string
    description: The customer's email address.
    format: email
    maxLength: 64
  fail_existing:
    type: string
    description: >-
      What happens when a customer with these details exists: `"1"` fails the call, and `"0"` returns that customer.
    x-quirk: The Node SDK types `fail_existing` as a number or boolean, but the value that works is the string `"0"`.
    enum: ["0", "1"]
    default: "1"
  gstin:
    type: string
    description: The customer's Indian GST number.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml

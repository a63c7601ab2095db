type: object
description: A bank account to save for a customer.
x-quirk: The table types a customer's account number, mobile number and PIN code as integers, but the SDK sends strings.
additionalProperties: false
required: [ifsc_code, account_number]
properties:
  ifsc_code:
    type: string
    description: The IFSC of the account's branch.
    minLength: 11
    maxLength: 11
  account_number:
    type: string
    description: The account's number.
  beneficiary_name:
    type: string
    description: The account holder's name.
  beneficiary_address1:
    type: string
    description: The first line of the holder's address.
  beneficiary_address2:
    type: string
    description: The second line of the holder's address.
  beneficiary_address3:
    type: string
    description: The third line of the holder's address.
  beneficiary_address4:
    type: string
    description: The fourth line of the holder's address.
  beneficiary_city:
    type: string
    description: The holder's city.
  beneficiary_state:
    type: string
    description: The holder's state, as a code such as `WB`.
  beneficiary_country:
    type: string
    description: The holder's country, as a code such as `IN`.
  beneficiary_pin:
    type: [string, integer]
    description: The holder's postal code.
  beneficiary_email:
    type: string
    description: The holder's email address.
    format: email
  beneficiary_mobile:
    type: [string, integer]
    description: The holder's mobile number.

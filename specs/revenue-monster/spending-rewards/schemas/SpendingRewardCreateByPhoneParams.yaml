type: object
description: A purchase by the member with a phone number.
x-reply: SuccessResponse
additionalProperties: false
required: [type, amount, currencyType, countryCode, phoneNumber]
properties:
  type:
    type: string
    const: PHONENUMBER
    description: Picks the member by phone number.
  amount:
    $ref: ./SpendingAmountInput.yaml
  currencyType:
    type: string
    enum: [MYR]
    description: The currency of the bill.
  countryCode:
    type: string
    description: The country code, without a plus sign.
  phoneNumber:
    type: string
    description: The number, without its country code.

type: object
description: A customer to charge on demand. The current page asks for all but `notifyUrl`, so send all that you can.
x-quirk: >-
  The older table requires `currency` and `amount` for a tokenized customer, but the current page and the Go SDK have
  neither.
additionalProperties: false
required: [storeId, email, redirectUrl]
properties:
  storeId:
    type: string
    description: The store that takes the payments.
    x-quirk: The Go SDK spells a tokenized customer's `storeId` as `storeID`, unlike the pages.
  email:
    type: string
    description: The customer's email address.
  name:
    type: string
    description: The customer's name.
  countryCode:
    type: string
    description: The phone number's country code, without a plus sign.
  phoneNumber:
    type: string
    description: The phone number, without its country code.
  productName:
    type: string
    description: What the card is bound for.
  productDescription:
    type: string
    description: More about what the card is bound for.
  redirectUrl:
    type: string
    description: Where the customer goes after binding a card. An app's deep link works too.
  notifyUrl:
    type: string
    description: Where Revenue Monster reports each successful charge.
    x-quirk: The Go SDK and the older page send a tokenized customer's `notifyUrl`, which the current request table omits.

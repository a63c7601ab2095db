type: object
description: The ways to pay that a sub-merchant has. Only some events include them.
properties:
  entity:
    type: string
    description: The kind of entity.
    const: methods
  merchant_id:
    type: string
    description: The account's id, without the `acc_` prefix.
  card:
    type: integer
    description: Whether cards are on, as 1 or 0.
  credit_card:
    type: boolean
    description: Whether credit cards are on.
  debit_card:
    type: boolean
    description: Whether debit cards are on.
  prepaid_card:
    type: boolean
    description: Whether prepaid cards are on.
  amex:
    type: boolean
    description: Whether American Express cards are on.
  card_subtype:
    type: integer
    description: A code for the card subtypes that are on.
  card_networks:
    $ref: ./MerchantMethodFlags.yaml
    description: Which card networks are on, by codes such as `VISA`.
  emi:
    type: array
    description: The kinds of card that can pay in instalments, such as `credit`.
    items:
      type: string
  debit_emi_providers:
    $ref: ./MerchantMethodFlags.yaml
    description: Which banks offer instalments on debit cards.
  cardless_emi:
    type: boolean
    description: Whether instalments without a card are on.
  paylater:
    type: boolean
    description: Whether paying later is on.
  netbanking:
    type: boolean
    description: Whether netbanking is on.
  disabled_banks:
    type: array
    description: The codes of the banks that are off for netbanking.
    items:
      type: string
  bank_transfer:
    type: boolean
    description: Whether bank transfers are on.
  upi:
    type: boolean
    description: Whether UPI is on.
  upi_type:
    $ref: ./MerchantMethodFlags.yaml
    description: Which UPI flows are on, such as `collect` and `intent`.
  apps:
    $ref: ./MerchantMethodFlags.yaml
    description: Which payment apps are on, such as `cred`.
  emandate:
    type: boolean
    description: Whether e-mandates are on.
  nach:
    type: boolean
    description: Whether paper mandates are on.
  aeps:
    type: boolean
    description: Whether Aadhaar-enabled payments are on.
  cod:
    type: boolean
    description: Whether cash on delivery is on.
  offline:
    type: boolean
    description: Whether offline payments are on.
  airtelmoney:
    type: boolean
    description: Whether Airtel Money is on.
  amazonpay:
    type: boolean
    description: Whether Amazon Pay is on.
  amexeasyclick:
    type: boolean
    description: Whether Amex ezeClick is on.
  citibankrewards:
    type: boolean
    description: Whether Citibank reward points are on.
  itzcash:
    type: boolean
    description: Whether ItzCash is on.
  jiomoney:
    type: boolean
    description: Whether JioMoney is on.
  mobikwik:
    type: boolean
    description: Whether MobiKwik is on.
  mpesa:
    type: boolean
    description: Whether M-Pesa is on.
  olamoney:
    type: boolean
    description: Whether Ola Money is on.
  openwallet:
    type: boolean
    description: Whether the business's own customer wallet is on.
  oxigen:
    type: boolean
    description: Whether Oxigen is on.
  paycash:
    type: boolean
    description: Whether PayCash is on.
  paypal:
    type: boolean
    description: Whether PayPal is on.
  paytm:
    type: boolean
    description: Whether Paytm is on.
  payumoney:
    type: boolean
    description: Whether PayUmoney is on.
  payzapp:
    type: boolean
    description: Whether PayZapp is on.
  phonepe:
    type: boolean
    description: Whether PhonePe is on.
  phonepeswitch:
    type: boolean
    description: Whether PhonePe Switch is on.
  razorpaywallet:
    type: boolean
    description: Whether Razorpay's wallet is on.
  sbibuddy:
    type: boolean
    description: Whether SBI Buddy is on.

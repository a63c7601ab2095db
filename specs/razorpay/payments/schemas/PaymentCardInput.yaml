type: object
description: The card to charge. With a saved card's `token`, give only `cvv`. Sending card numbers needs PCI DSS certification.
additionalProperties: false
properties:
  number:
    type: string
    description: The card's number, or that of its network token.
  name:
    type: string
    description: The cardholder's name.
  expiry_month:
    type: [string, integer]
    description: The month of expiry, from 1 to 12.
  expiry_year:
    type: [string, integer]
    description: The year of expiry, in two or four digits.
  cvv:
    type: [string, integer]
    description: The security code. Send a string, which keeps a leading zero. Many saved cards need none.
  tokenised:
    type: boolean
    description: Whether `number` is a token made outside Razorpay.
  cryptogram_value:
    type: string
    description: The one-time cryptogram that goes with such a token.
  token_provider:
    type: string
    description: Who made the token, such as a card network or another payment aggregator.
  provider_type:
    type: string
    description: Whether a network or the issuing bank stands behind the token.
    enum: [network, issuer]
  last4:
    type: string
    description: The last four digits of the real card behind the token.
    pattern: ^\d{4}$
  service_provider_token_data:
    type: object
    description: The token service's own ids, which some networks need.
    additionalProperties: false
    properties:
      requestor_id:
        type: string
        description: The id of the party that asked for the token.
      reference_number:
        type: string
        description: The token's reference number.
  billing_address:
    $ref: ./PaymentBillingAddressInput.yaml

type: object
description: The provider's token that an event is about, and the Razorpay token that it belongs to.
required: [service_provider_token, token]
properties:
  service_provider_token:
    type: object
    description: The wrapper around the provider's token.
    required: [entity]
    properties:
      entity:
        description: The provider's token, alone or in a list.
        x-quirk: A provider token's webhook holds one entity in some samples and a list of them in others.
        anyOf:
          - $ref: ./ServiceProviderToken.yaml
          - type: array
            title: List of provider tokens
            items:
              $ref: ./ServiceProviderToken.yaml
  token:
    $ref: ./TokenEventMember.yaml
  payment:
    type: object
    description: The wrapper around the payment that saved the card. It comes with an activation, if a payment did.
    required: [entity]
    properties:
      entity:
        $ref: ../../payments/schemas/Payment.yaml
  customer:
    type: object
    description: The wrapper around the token's owner. It comes when they pushed the card from their bank.
    required: [entity]
    properties:
      entity:
        type: object
        description: The owner, in short.
        properties:
          id:
            type: string
            description: The customer's id, without the `cust_` prefix.
          email:
            type: [string, "null"]
            description: The customer's email address.
          contact:
            type: [string, "null"]
            description: The customer's phone number.

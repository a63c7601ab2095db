type: object
description: A merchant's API application, with its credentials and keys.
required: [clientId]
x-api:
  required: [name, merchantId, isActive, createdAt, updatedAt]
properties:
  clientId:
    type: string
    description: The client id.
  clientSecret:
    type: string
    description: The client secret.
  client:
    type: object
    description: The application's own key.
    properties:
      publicKey:
        type: string
        description: The PEM key that checks the application's request signatures.
  server:
    type: object
    description: The key pair that Revenue Monster uses towards this application.
    properties:
      publicKey:
        type: string
        description: The PEM key that checks callback signatures.
        x-quirk: >-
          The example labels an application's server key `RSA PUBLIC KEY`, although its content is in the `PUBLIC KEY`
          (SPKI) form.
      privateKey:
        type: string
        description: The matching PEM private key. Keep it secret.
  name:
    type: string
    description: The application's name.
  homePageUrl:
    type: string
    description: Its website.
  logoUrl:
    type: string
    description: Its logo.
  privacyPolicyUrl:
    type: string
    description: Its privacy policy.
  redirectUri:
    type: [array, "null"]
    description: The addresses that an OAuth sign-in may return to.
    items:
      type: string
  merchantId:
    type: string
    description: The merchant that owns it.
    x-quirk: The application tables have `merchantIdy`, but the examples have `merchantId`.
  userId:
    type: string
    description: The user whom it acts as.
  oAuthClientProducts:
    type: [array, "null"]
    description: The products that it is set up for.
    items:
      x-free-form: The list is empty in every example, and no table describes its items.
  isActive:
    type: boolean
    description: Whether it may make calls.
  createdAt:
    type: string
    format: date-time
    description: When it was created.
  updatedAt:
    type: string
    format: date-time
    description: When it last changed.

type: object
description: An application's details. The page does not say what becomes of a field that is left out, so send them all.
additionalProperties: false
required: [name]
properties:
  name:
    type: string
    description: The application's name.
  userId:
    type: string
    description: The merchant's user whom the application acts as.
  publicKey:
    type: string
    description: The PEM public key that checks the application's request signatures.
  homePageUrl:
    type: string
    description: The application's website.
  logoUrl:
    type: string
    description: Its logo.
  privacyPolicyUrl:
    type: string
    description: Its privacy policy.
  redirectUri:
    type: array
    description: The addresses that an OAuth sign-in may return to.
    items:
      type: string
  isActive:
    type: boolean
    description: Whether the application may make calls.

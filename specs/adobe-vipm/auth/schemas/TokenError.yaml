type: object
description: Why the identity service gave no token.
required: [error]
properties:
  error:
    type: string
    description: An OAuth error code, such as `invalid_client`.
  error_description:
    type: string
    description: The failure in words.

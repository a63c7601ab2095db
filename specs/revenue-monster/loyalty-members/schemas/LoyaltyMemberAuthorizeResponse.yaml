type: object
description: A member's sign-in link. Unlike most replies, it has no `code` or `item`.
required: [url]
properties:
  url:
    type: string
    description: The link. Treat it as a secret, since its `accessToken` parameter signs the member in.
  profile:
    $ref: ./LoyaltyProfile.yaml

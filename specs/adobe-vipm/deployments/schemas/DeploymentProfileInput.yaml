type: object
description: A site's profile, which is only an address.
additionalProperties: false
required: [address]
properties:
  address:
    $ref: ../../common/schemas/AddressInput.yaml
    description: Where the site is. Its country must differ from the customer's, and cannot change later.

type: object
description: Something that waits for the partner.
required: [notificationType]
properties:
  notificationType:
    type: string
    description: What waits.
    x-known-values:
      LICENSES_PENDING_PARTNER_ORDER: A customer added licences in the last seven days, and no order covers them.
  customerId:
    type: string
    description: The customer that it is about.
  resellerId:
    type: string
    description: The reseller that serves the customer.
  links:
    $ref: ../../common/schemas/Links.yaml
    description: Where to read the details, which is the call of `customers.listOpenAcquisitions`.

type: object
description: The licences that a customer added itself and that no order covers yet.
required: [customerId]
properties:
  customerId:
    type: string
    description: Adobe's id for the customer.
  resellerId:
    type: string
    description: The reseller that serves it.
  licenseCount:
    type: integer
    description: How many licences wait for an order.
  unpaidLicenses:
    type: array
    description: The licences, by product.
    items:
      $ref: ./OpenAcquisition.yaml

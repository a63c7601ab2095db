type: object
description: Licences of one product that a customer added in the Admin Console.
required: [quantity]
properties:
  referenceId:
    type: string
    description: Adobe's reference for the addition, which several products can share.
  productName:
    type: string
    description: The product's name, as Adobe's emails give it.
  baseOfferId:
    type: string
    description: The part number to order, at the first discount level.
  quantity:
    type: integer
    description: How many licences were added.
  creationDate:
    type: string
    description: When they were added, as a UTC timestamp.
  expiryDate:
    type: string
    description: When the addition lapses, as a UTC timestamp.

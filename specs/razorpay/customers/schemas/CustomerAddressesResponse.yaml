type: object
description: The ids of the addresses that were stored.
required: [shipping_address, billing_address]
properties:
  shipping_address:
    $ref: ./CustomerAddressReference.yaml
    description: The shipping address.
  billing_address:
    $ref: ./CustomerAddressReference.yaml
    description: The billing address.

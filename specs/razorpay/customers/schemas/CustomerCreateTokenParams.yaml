type: object
description: A card to save for a customer. Sending card numbers needs PCI DSS certification.
additionalProperties: false
required: [method, card]
properties:
  method:
    type: string
    description: The kind of instrument.
    const: card
  card:
    $ref: ../../tokens/schemas/TokenCardInput.yaml

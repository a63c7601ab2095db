type: object
description: The card to ask about.
additionalProperties: false
required: [card_number]
properties:
  card_number:
    type: string
    description: The card's number. Sending it needs PCI DSS certification.

type: object
description: Which ways to pay the form shows, and how they are grouped and ordered.
additionalProperties: false
properties:
  blocks:
    type: object
    description: Your own groups, each under a code that you choose. Each must appear in `sequence`.
    additionalProperties:
      type: object
      additionalProperties: false
      required: [instruments]
      properties:
        name:
          type: string
          description: The group's heading.
        instruments:
          type: array
          description: The ways to pay in the group, in order.
          items:
            $ref: ./CheckoutInstrumentInput.yaml
  hide:
    type: array
    description: Ways to pay to drop from the standard list. They still show in your own groups.
    items:
      $ref: ./CheckoutInstrumentInput.yaml
  sequence:
    type: array
    description: The order on the form. Each entry is a method's name, or `block.` and a group's code.
    items:
      type: string
  preferences:
    type: object
    description: Settings for the list as a whole.
    additionalProperties: false
    properties:
      show_default_blocks:
        type: boolean
        description: Whether the standard methods show as well as those in `sequence`.

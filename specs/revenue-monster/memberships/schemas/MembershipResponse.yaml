type: object
description: A reply that confirms a membership card.
required: [code]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./Membership.yaml
    description: The card. It may be absent.
    x-quirk: The quick pay page gives a membership check only a `code`, but the Gourmet Card page shows an `item` too.

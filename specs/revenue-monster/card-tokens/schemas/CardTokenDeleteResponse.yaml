type: object
description: A reply that confirms that a saved card is gone.
required: [code]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    type: [array, "null"]
    description: Saved cards, as the list has them. It may be absent.
    x-quirk: The table gives the deletion of a saved card a list under `item`, but the Go SDK's type for it has only `code`.
    items:
      $ref: ./CardToken.yaml

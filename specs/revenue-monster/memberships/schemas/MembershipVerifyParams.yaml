type: object
description: The card to check, and where it is used.
additionalProperties: false
required: [memberCardId, storeId]
properties:
  memberCardId:
    type: string
    description: The id on the payer's card in Alipay.
  storeId:
    type: string
    description: The store where it is used.

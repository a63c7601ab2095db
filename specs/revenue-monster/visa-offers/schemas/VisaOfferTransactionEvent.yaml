type: object
description: A purchase with an enrolled card. It has no `eventType` and no envelope.
required: [userId, cardId, transactionId, transactionAt, amount, currency, merchantCategoryCode]
properties:
  userId:
    type: string
    description: Revenue Monster's id for the cardholder.
  cardId:
    type: string
    description: The card that was used.
  transactionId:
    type: string
    description: The purchase's id.
  transactionAt:
    type: string
    description: When the purchase was made, in ISO 8601 with no time zone.
  amount:
    type: integer
    description: The size of the purchase. The page gives no unit; other amounts are in minor units.
  currency:
    type: string
    description: The currency's three-digit ISO 4217 number, such as `458` for ringgit.
    x-quirk: The Visa callback's table describes `currency` as an amount, but its example is a numeric ISO 4217 code.
  merchantCategoryCode:
    type: string
    description: The four-digit category of the seller.

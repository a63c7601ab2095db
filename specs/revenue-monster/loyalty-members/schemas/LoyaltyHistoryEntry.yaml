type: object
description: One change to a member's points or prepaid balance.
required: [type, createdAt]
x-api:
  required: [key, description, point, credit, creditBalance, updatedAt]
properties:
  key:
    type: string
    description: The entry's storage key.
  merchantKey:
    type: string
    description: The merchant's storage key.
  type:
    type: string
    description: What caused the change. The page lists no values; these are the ones in its example.
    x-known-values:
      QR_CODE_REDEEM: The member scanned a code for points.
      VOUCHER_REDEEM: The member traded points for a voucher.
      CREDIT_TOP_UP: The member topped up their balance.
  description:
    type: string
    description: The change in words.
  point:
    type: integer
    description: The points gained. Negative for points spent.
  credit:
    type: integer
    description: The change to the prepaid balance, in minor units (sen).
  creditBalance:
    type: integer
    description: The prepaid balance afterwards, in minor units (sen).
  createdAt:
    type: string
    format: date-time
    description: When the change was made.
  updatedAt:
    type: string
    format: date-time
    description: When the entry last changed.

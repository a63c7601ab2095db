type: object
description: One change to the wallet's credit.
required: [id, type, credit]
x-api:
  required: [walletId, referenceId, referenceType, reference, currentCredit, sequenceId, transactionAt]
properties:
  id:
    type: string
    description: The entry's id.
  walletId:
    type: string
    description: The wallet's id.
  referenceId:
    type: string
    description: The wallet's owner, as a rule the merchant's id.
  type:
    type: string
    description: Which way the credit went.
    x-known-values:
      TOPUP: It was added.
      DEDUCT: It was taken.
  referenceType:
    type: string
    description: What caused the change.
    x-known-values:
      DELIVERY: A courier's fee.
      BILLING: A bill from Revenue Monster.
      TOPUP_MANUAL: A top-up entered by staff.
      TOPUP_ONLINE: A top-up paid at a checkout.
      TOPUP_BANKIN: A top-up paid into the bank.
  reference:
    type: string
    description: The cause in words.
  credit:
    type: integer
    description: The size of the change. It is positive either way.
  currentCredit:
    type: integer
    description: The credit afterwards.
  sequenceId:
    type: integer
    description: The entry's place in the wallet's history, counting up.
  transactionAt:
    type: string
    format: date-time
    description: When the change was made.

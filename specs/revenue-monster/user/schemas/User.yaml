type: object
description: Someone who signs in to the merchant portal.
required: [id]
x-api:
  required: [firstName, lastName, email, countryCode, phoneNumber, status, isActive, createdAt, updatedAt]
x-null-if-unset: [extraInfo]
properties:
  id:
    type: string
    description: The user's id.
  firstName:
    type: string
    description: The user's given name.
  lastName:
    type: string
    description: The user's family name.
  email:
    type: string
    description: The user's email address.
  countryCode:
    type: string
    description: The phone number's country code, without a plus sign.
  phoneNumber:
    type: string
    description: The phone number, without its country code.
  avatarUrl:
    type: string
    description: A public link to the user's picture.
  status:
    type: string
    description: The state of the user's account.
    x-known-values: [ACTIVE]
  isActive:
    type: boolean
    description: False when the account is switched off.
  storeId:
    type: [array, "null"]
    description: The stores that the user works with. It is a list despite its name, and may be null when empty.
    x-quirk: The table types a user's `storeId` as a string, but the example and the Go SDK have an array.
    items:
      type: string
  settlementAccountId:
    type: [array, "null"]
    description: The settlement accounts that the user works with. It is a list despite its name, and can be absent.
    items:
      type: string
  currentStoreId:
    type: string
    description: The store that the user has selected. It can be empty or absent.
    x-quirk: The Go SDK gives a user `currentStoreId` and `extraInfo`, which the user profile page omits.
  extraInfo:
    type: object
    description: The user's settings. It can be absent.
    properties:
      receivePaymentNotification:
        type: boolean
        description: Whether the user is told of each payment.
  createdAt:
    type: string
    format: date-time
    description: When the user was created.
  updatedAt:
    type: string
    format: date-time
    description: When the user last changed.

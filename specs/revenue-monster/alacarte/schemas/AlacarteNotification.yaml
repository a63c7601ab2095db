type: object
description: Where the ordering service sends an application's callbacks.
required: [notificationUrls]
properties:
  clientId:
    type: string
    description: The application that asked for them.
  merchantId:
    type: string
    description: The merchant that they are about.
  notificationUrls:
    type: [array, "null"]
    description: The URLs to call.
    items:
      type: string
  storeIds:
    type: [array, "null"]
    description: The stores to report on. Null means all of them.
    items:
      type: string
  createdAt:
    type: string
    format: date-time
    description: When the settings were first made.
  updatedAt:
    type: string
    format: date-time
    description: When they last changed.

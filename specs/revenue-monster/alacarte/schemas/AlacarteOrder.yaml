type: object
description: An order placed from a store's online menu.
required: [orderId, storeId, status]
x-api:
  required: [type, state, queueNo, quantity, items, payment, createdAt, updatedAt]
x-null-if-unset: [customer, table]
properties:
  orderId:
    type: string
    description: The order's id.
  storeId:
    type: string
    description: The store that took it.
  type:
    $ref: ./AlacarteOrderType.yaml
  state:
    type: string
    description: Whether the order stands. `CANCELED` has one L here, and two in `status`.
    x-known-values: [ACCEPTED, REJECTED, CANCELED, REFUNDED]
  status:
    type: string
    description: How far the order has come.
    x-known-values:
      EMPTY: It has no status yet.
      WAITING_FOR_PAYMENT: The customer has not paid.
      WAIT_FOR_CONFIRMATION: The store has not taken it on.
      PROGRESSING: It is being prepared.
      FINDING_COURIER: A courier is being sought.
      WAITING_FOR_COURIER: A courier is coming to collect it.
      SHIPPING: It is on its way.
      DELAYED: It is late.
      COMPLETED: The customer has it.
      REJECTED: The store turned it down.
      CANCELLED: It was called off or refunded.
  queueNo:
    type: integer
    description: Its number in the queue, or 0 before it has one.
  quantity:
    type: integer
    description: How many things were ordered.
  items:
    type: [array, "null"]
    description: What was ordered.
    items:
      $ref: ./AlacarteOrderLine.yaml
  payment:
    $ref: ./AlacartePayment.yaml
  customer:
    type: object
    description: Who ordered. Text that is not known is empty.
    properties:
      id:
        type: string
        description: The customer's id in the ordering service.
      name:
        type: string
        description: Their name.
      email:
        type: string
        description: Their email address.
      countryCode:
        type: string
        description: The phone number's country code, without a plus sign.
      phoneNumber:
        type: string
        description: The phone number, without its country code.
  table:
    $ref: ./AlacarteTable.yaml
  delivery:
    description: The delivery. Null for other types of order.
    anyOf:
      - $ref: ./AlacarteDelivery.yaml
      - type: "null"
  driveThru:
    type: [object, "null"]
    description: The customer's vehicle. Null for other types of order.
    properties:
      vehicleNo:
        type: string
        description: Its number plate.
      vehicleDescription:
        type: string
        description: What it looks like.
  deliveryAt:
    type: string
    format: date-time
    description: When the order is due, or `0001-01-01T00:00:00Z` when no time is set.
  createdAt:
    type: string
    format: date-time
    description: When the order was placed.
  updatedAt:
    type: string
    format: date-time
    description: When the order last changed.

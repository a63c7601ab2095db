type: object
description: A time in which payments through one bank, network or app are likely to fail.
required: [id, method, status]
x-api:
  required: [scheduled, severity, instrument, begin, end, created_at, updated_at]
properties:
  id:
    type: string
    description: The downtime's id, which starts with `down_`.
  entity:
    type: string
    const: payment.downtime
    description: The kind of entity.
    x-quirk: The page on fetching one downtime lists `entity` as a field, but all of its examples leave it out.
  method:
    type: string
    description: The payment method that suffers.
    x-known-values: [card, netbanking, upi, wallet, fpx]
  status:
    type: string
    description: How far the downtime has come.
    x-known-values:
      scheduled: It is planned, and has not begun.
      started: It is going on.
      updated: It is going on, and something such as its severity has changed.
      resolved: It is over.
      cancelled: It was planned, and will not happen.
  scheduled:
    type: boolean
    description: Whether the bank or network announced it beforehand.
  severity:
    type: string
    description: How badly payments suffer.
    x-known-values:
      high: The bank or network is down.
      medium: Many more payments fail than usual.
      low: The effect is slight, and its cause is not known.
  instrument:
    description: Which part of the method suffers.
    x-quirk: The page types a downtime's `instrument` as a string, but it is an object.
    anyOf:
      - $ref: ./DowntimeInstrument.yaml
      - $ref: ../../common/schemas/EmptyList.yaml
  instrument_schema:
    type: array
    description: The names of the members of `instrument`. It comes in webhooks.
    x-webhook-only: true
    items:
      type: string
  begin:
    type: [integer, "null"]
    description: When the downtime starts, in Unix seconds.
  end:
    type: [integer, "null"]
    description: When it ends, in Unix seconds. Null while that is not known.
  created_at:
    type: integer
    description: When Razorpay recorded it, in Unix seconds.
  updated_at:
    type: integer
    description: When the record last changed, in Unix seconds.

type: object
description: A time during which payouts to one bank fail. UPI outages are not reported.
required: [id, entity, status, begin]
properties:
  id:
    type: string
    description: The downtime's id, which starts with `poutdown_`.
  entity:
    type: string
    const: payout.downtime
    description: The kind of entity.
  status:
    type: string
    description: Whether the bank is still down.
    x-known-values:
      started: It is down.
      resolved: It has recovered.
  method:
    type: array
    description: The payout modes that are affected.
    items:
      type: string
      x-known-values: [IMPS, NEFT, RTGS, UPI]
  source:
    type: string
    description: Whose bank is down, which is always the recipient's.
    x-quirk: A payout downtime's `source` is `beneficiary` in one example and `BENEFICIARY` in another.
    x-known-values: [beneficiary, BENEFICIARY]
  instrument:
    type: object
    description: What is down.
    properties:
      bank:
        type: string
        description: The bank's short code.
  scheduled:
    type: boolean
    description: Whether the bank announced the downtime ahead.
  begin:
    type: integer
    description: When the downtime began, in Unix seconds.
  end:
    type: [integer, "null"]
    description: When the downtime ended, in Unix seconds. Null while it lasts.
  created_at:
    type: integer
    description: When Razorpay recorded the downtime, in Unix seconds.
  updated_at:
    type: integer
    description: When the record last changed, in Unix seconds.

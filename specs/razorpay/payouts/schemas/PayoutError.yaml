type: object
description: Why a payout failed. Read `status_details` instead.
deprecated: true
x-quirk: A payout that succeeded can still carry an `error` object, whose members are null or `"NA"`.
properties:
  reason:
    type: [string, "null"]
    description: The cause as a code. Null when nothing failed.
  description:
    type: [string, "null"]
    description: The cause in words. Null when nothing failed.
  source:
    type: [string, "null"]
    description: Who caused the failure. Null when nothing failed.
  code:
    type: string
    description: A filler, `NA`, that gives this object the shape of an API error.
  step:
    type: string
    description: A filler, `NA`, that gives this object the shape of an API error.
  metadata:
    description: An empty filler that gives this object the shape of an API error.
    anyOf:
      - type: object
        title: Empty object
        x-free-form: Razorpay sends it with no members.
      - $ref: ../../common/schemas/EmptyList.yaml

type: object
description: A new plan.
additionalProperties: false
required: [period, interval, item]
if:
  required: [period]
  properties:
    period:
      const: daily
then:
  properties:
    interval:
      minimum: 7
properties:
  period:
    type: string
    description: The unit in which a billing cycle is measured.
    x-quirk: The page allows a `quarterly` plan, which the Node SDK's types omit.
    enum: [daily, weekly, monthly, quarterly, yearly]
  interval:
    type: integer
    description: How many periods make one billing cycle. A daily plan needs at least 7.
    minimum: 1
  item:
    $ref: ../../items/schemas/ItemCreateParams.yaml
    description: The plan's name, and its price for one cycle.
  notes:
    $ref: ../../common/schemas/NotesInput.yaml

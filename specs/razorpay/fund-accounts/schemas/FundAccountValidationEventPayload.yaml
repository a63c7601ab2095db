type: object
description: The validation that an event is about.
required: [fund_account.validation]
properties:
  fund_account.validation:
    type: object
    description: The validation, wrapped. The dot is part of the member's name.
    required: [entity]
    properties:
      entity:
        $ref: ./FundAccountValidation.yaml

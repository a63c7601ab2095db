# The limits that a currency sets on an `amount` beside it. Request schemas use this as their `dependentSchemas`.
amount:
  if:
    required: [currency]
    properties:
      currency:
        enum: [BHD, IQD, JOD, KWD, OMR, TND]
  then:
    properties:
      amount:
        multipleOf: 10
  else:
    if:
      properties:
        currency:
          const: INR
      # A bank mandate is registered for nothing.
      not:
        required: [method]
        properties:
          method:
            pattern: ^(emandate|nach)$
          amount:
            const: 0
    then:
      properties:
        amount:
          minimum: 100

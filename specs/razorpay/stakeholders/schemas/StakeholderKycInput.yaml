type: object
description: What identifies a stakeholder.
additionalProperties: false
properties:
  pan:
    type: string
    description: The person's own PAN, so its fourth letter is P. For a Hindu undivided family, give the karta's.
    pattern: ^[A-Za-z]{3}[Pp][A-Za-z]\d{4}[A-Za-z]$

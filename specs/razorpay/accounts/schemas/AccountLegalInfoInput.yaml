type: object
description: A business's registration numbers. Which of them KYC needs depends on the business type.
additionalProperties: false
properties:
  pan:
    type: string
    description: >-
      The business's PAN, whose fourth letter is one of A, B, C, F, G, H, J, L and T. A proprietor or an individual
      gives a PAN on the stakeholder instead.
    pattern: ^[A-Za-z]{5}\d{4}[A-Za-z]$
  gst:
    type: string
    description: The business's 15-character GST number.
    pattern: ^[0-3]\d[A-Za-z]{5}\d{4}[A-Za-z]\d[A-Za-z0-9]{2}$
  cin:
    type: string
    description: A company's 21-character CIN, or an LLP's LLPIN.
    pattern: ^([A-Za-z]{3}-\d{4}|[ULul]\d{5}[A-Za-z]{2}\d{4}[A-Za-z]{3}\d{6})$

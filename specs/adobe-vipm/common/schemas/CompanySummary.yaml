type: object
description: The part of a company's profile that a list shows.
required: [companyName]
properties:
  companyName:
    type: string
    description: The company's name.

type: object
description: A mobile app of a business.
additionalProperties: false
properties:
  url:
    type: string
    description: The app's page in its store. The scheme can be left out.
  name:
    type: string
    description: The app's name.

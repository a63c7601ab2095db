type: object
description: Where a business sells online.
additionalProperties: false
properties:
  websites:
    type: array
    description: The addresses of its websites.
    items:
      type: string
    minItems: 1
  android:
    type: array
    description: Its Android apps.
    items:
      $ref: ./AccountAppInput.yaml
  ios:
    type: array
    description: Its iOS apps.
    items:
      $ref: ./AccountAppInput.yaml

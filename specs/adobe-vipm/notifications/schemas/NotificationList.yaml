description: A page of notifications.
allOf:
  - $ref: ../../common/schemas/PageCounters.yaml
  - type: object
    required: [items]
    properties:
      items:
        type: array
        description: The notifications on this page.
        items:
          $ref: ./Notification.yaml
      links:
        $ref: ../../common/schemas/Links.yaml

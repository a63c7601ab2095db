description: The control was applied.
content:
  application/json:
    schema:
      $ref: ../schemas/Nothing.yaml
    examples:
      default:
        value: {}

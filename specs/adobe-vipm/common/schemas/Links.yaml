type: object
description: Links to this resource and, on a page of a list, to the pages around it.
x-api:
  required: [self]
  forms:
    # The page on reading orders shows `{}`.
    OrderLinks:
      optional: [self]
x-null-if-unset: [next, prev]
properties:
  self:
    $ref: ./Link.yaml
    description: This resource.
  next:
    $ref: ./Link.yaml
    description: The next page. Absent on the last.
  prev:
    $ref: ./Link.yaml
    description: The previous page. Absent on the first.

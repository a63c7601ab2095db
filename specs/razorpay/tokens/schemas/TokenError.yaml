type: object
description: Why a card could not be tokenised.
properties:
  code:
    type: [string, "null"]
    description: The class of failure, such as `BAD_REQUEST_ERROR`.
  description:
    type: [string, "null"]
    description: The failure in words.
  field:
    type: [string, "null"]
    description: The request field at fault, if one is.
  source:
    type: [string, "null"]
    description: Who caused the failure, such as `bank` or `internal`.
  step:
    type: [string, "null"]
    description: The stage that failed, such as `token_creation`.
  reason:
    type: [string, "null"]
    description: A cause that a program can branch on, such as `invalid_cvv`.
  metadata:
    description: More about the failure. It is empty in every known sample.
    x-quirk: In the `token.service_provider.failed` sample, an error's `metadata` is the text `"{}"`, not an object.
    anyOf:
      - type: object
        title: Members
        x-free-form: Razorpay names no member of a tokenisation error's metadata.
      - type: string
        title: JSON text
      - $ref: ../../common/schemas/EmptyList.yaml

type: object
description: >-
  An owner or signatory of an account. Razorpay tends to send `[]` for an empty object, so each part allows that.
required: [id, entity]
x-api:
  required: [name, email, notes]
x-null-if-unset: [relationship, phone, addresses, kyc]
properties:
  id:
    type: string
    description: The stakeholder's id, which starts with `sth_`.
    x-quirk: The published list of stakeholders gives an id without the `sth_` prefix that the other replies have.
  entity:
    type: string
    description: The kind of entity.
    const: stakeholder
  name:
    type: [string, "null"]
    description: The person's name, as on the PAN card.
  email:
    type: [string, "null"]
    description: The person's email address.
  percentage_ownership:
    type: [number, "null"]
    description: The person's share of the business, in percent. Null when none was given.
  relationship:
    description: The person's offices in the business. One that is not held can be absent.
    anyOf:
      - type: object
        title: Offices
        properties:
          director:
            type: boolean
            description: Whether the person is a director.
          executive:
            type: boolean
            description: Whether the person is an executive.
      - $ref: ../../common/schemas/EmptyList.yaml
  phone:
    description: The person's phone numbers.
    x-quirk: A stakeholder's phone numbers are integers in the tables and in one example, and strings in the others.
    anyOf:
      - type: object
        title: Phone numbers
        properties:
          primary:
            type: [string, integer, "null"]
            description: The main number.
          secondary:
            type: [string, integer, "null"]
            description: A second number.
      - $ref: ../../common/schemas/EmptyList.yaml
  addresses:
    description: The person's addresses.
    anyOf:
      - type: object
        title: Addresses by use
        properties:
          residential:
            $ref: ./StakeholderAddress.yaml
      - $ref: ../../common/schemas/EmptyList.yaml
  kyc:
    description: What identifies the person.
    anyOf:
      - type: object
        title: Identity numbers
        properties:
          pan:
            type: [string, "null"]
            description: The person's PAN.
      - $ref: ../../common/schemas/EmptyList.yaml
  notes:
    $ref: ../../common/schemas/Notes.yaml

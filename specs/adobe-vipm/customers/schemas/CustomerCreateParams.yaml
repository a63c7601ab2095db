type: object
description: A new customer.
additionalProperties: false
required: [resellerId, companyProfile]
properties:
  resellerId:
    type: string
    description: The reseller that serves it, which can be active or pending.
    maxLength: 40
  externalReferenceId:
    type: string
    description: Your own reference, which need not be unique.
    maxLength: 35
  companyProfile:
    $ref: ./CustomerProfileInput.yaml
  cotermDate:
    type: string
    description: >-
      The end of a longer first term, as `YYYY-MM-DD`: over one year and up to three from today, four in education,
      and 23 months for a large government agency. Without it, the first order starts a term of one year.
    x-quirk: The resource page calls `cotermDate` read-only, but a new customer can set it to get a longer term.
    pattern: ^(\d{4}-\d{2}-\d{2})?$
  benefits:
    type: array
    description: The programme to join.
    items:
      $ref: ./BenefitInput.yaml

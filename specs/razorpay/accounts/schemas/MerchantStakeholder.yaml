type: object
description: A sub-merchant's owner or signatory, as account webhooks show it.
properties:
  id:
    type: string
    description: The stakeholder's id, which starts with `sth_`.
  merchant_id:
    type: string
    description: The account's id, without the `acc_` prefix.
  name:
    type: [string, "null"]
    description: The name on the person's PAN.
  email:
    type: [string, "null"]
    description: The person's email address.
  phone_primary:
    type: [string, "null"]
    description: The main phone number.
  phone_secondary:
    type: [string, "null"]
    description: A second phone number.
  director:
    type: [boolean, integer, "null"]
    description: Whether the person is a director. Flags in this record come as booleans or as 1 and 0.
  executive:
    type: [boolean, integer, "null"]
    description: Whether the person is an executive. Flags in this record come as booleans or as 1 and 0.
  percentage_ownership:
    type: [number, "null"]
    description: The person's share of the business.
  poi_identification_number:
    type: [string, "null"]
    description: The person's PAN.
  poi_status:
    type: [string, "null"]
    description: The state of the check on the person's identity.
  poa_status:
    type: [string, "null"]
    description: The state of the check on the person's address.
  pan_doc_status:
    type: [string, "null"]
    description: The state of the check on the PAN card.
  aadhaar_linked:
    type: [integer, "null"]
    description: Whether the person's Aadhaar is linked, as 1 or 0.
  aadhaar_esign_status:
    type: [string, "null"]
    description: The state of the Aadhaar e-signature.
  aadhaar_verification_with_pan_status:
    type: [string, "null"]
    description: The state of the match between Aadhaar and PAN.
  aadhaar_pin:
    type: [string, "null"]
    description: The PIN that belongs to the Aadhaar check.
  bvs_probe_id:
    type: [string, "null"]
    description: The id of the check in Razorpay's verification service.
  notes:
    $ref: ../../common/schemas/Notes.yaml

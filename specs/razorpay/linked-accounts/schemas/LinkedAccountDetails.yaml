type: object
description: The business behind a linked account. What was never given is null.
properties:
  mobile:
    type: [string, integer, "null"]
    description: The business's mobile number. The page types it as an integer, and other account APIs send text.
  landline:
    type: [string, integer, "null"]
    description: The business's landline number. The page types it as an integer, and other account APIs send text.
  business_name:
    type: [string, "null"]
    description: The business's name.
  business_type:
    $ref: ../../accounts/schemas/AccountBusinessType.yaml
  paymentdetails:
    type: [string, "null"]
    description: What the business takes payments for.
  business_model:
    type: [string, "null"]
    description: Whom the business sells to, such as `B2B`, `B2C` or `B2B+B2C`.
  registered_address:
    $ref: ./LinkedAccountAddress.yaml
    description: The address in the business's registration.
  operational_address:
    $ref: ./LinkedAccountAddress.yaml
    description: The address that the business works from.
  date_established:
    type: [string, integer, "null"]
    description: When the business was founded. The page types it as an integer, and no example shows a value.
    x-quirk: >-
      The table for a linked account says `date_establishment` and `business_models`, but replies carry
      `date_established` and `business_model`.
  transaction_volume:
    type: [string, integer, "null"]
    description: The expected yearly volume. The page types it as text, and partner webhooks send a number.
  average_transaction_size:
    type: [integer, "null"]
    description: The expected value of one transaction.
  kyc_details:
    type: object
    description: The business's identity numbers and proofs.
    properties:
      cin:
        type: [string, "null"]
        description: The Corporate Identification Number.
      gstin:
        type: [string, "null"]
        description: The GST number.
      p_gstin:
        type: [string, "null"]
        description: The provisional GST number.
      pan:
        type: [string, "null"]
        description: The business's PAN.
      pan_name:
        type: [string, "null"]
        description: The name on the business's PAN.
      promoter_pan:
        type: [string, "null"]
        description: The PAN of a signatory, promoter or director.
      promoter_pan_name:
        type: [string, "null"]
        description: The name on that person's PAN.
      business_proof_file:
        type: [string, "null"]
        description: The file that proves the business's registration.
      address_proof_file:
        type: [string, "null"]
        description: The file that proves its address.

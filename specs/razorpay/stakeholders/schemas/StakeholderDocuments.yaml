description: A stakeholder's KYC documents, grouped by what they prove. With none, expect `[]`.
anyOf:
  - type: object
    title: Documents by proof
    properties:
      individual_proof_of_identification:
        type: array
        description: The papers that show who the person is.
        items:
          $ref: ../../accounts/schemas/AccountDocument.yaml
      individual_proof_of_address:
        type: array
        description: The papers that show where the person lives.
        items:
          $ref: ../../accounts/schemas/AccountDocument.yaml
  - $ref: ../../common/schemas/EmptyList.yaml

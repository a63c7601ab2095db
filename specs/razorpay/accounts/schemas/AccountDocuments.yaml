description: A business's KYC documents, grouped by what they prove. With none, expect `[]`.
anyOf:
  - type: object
    title: Documents by proof
    properties:
      business_proof_of_identification:
        type: array
        description: The papers that show who the business is.
        items:
          $ref: ./AccountDocument.yaml
      additional_documents:
        type: array
        description: Bank papers, tax exemptions and sector licences.
        items:
          $ref: ./AccountDocument.yaml
  - $ref: ../../common/schemas/EmptyList.yaml

type: object
description: A card to tokenise, with proof that its holder was authenticated.
additionalProperties: false
required: [method, card, authentication]
properties:
  customer_id:
    type: string
    description: The customer who will own the token.
  method:
    type: string
    description: What to tokenise.
    enum: [card]
  card:
    $ref: ./TokenCardInput.yaml
  authentication:
    $ref: ./TokenAuthenticationInput.yaml
  notes:
    description: Your own key-value pairs. An empty list stands for none.
    anyOf:
      - $ref: ../../common/schemas/NotesInput.yaml
      - $ref: ../../common/schemas/EmptyList.yaml

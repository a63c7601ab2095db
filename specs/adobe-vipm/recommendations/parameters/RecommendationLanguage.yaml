name: recommendation-language
in: query
description: >-
  The language edition to recommend: `EN` for western Europe, and `MULT` elsewhere.
schema:
  type: string
  enum: [MULT, EN]
  default: MULT

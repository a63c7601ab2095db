type: object
description: How well a card scored, each from 0 to 1.
properties:
  landmarks:
    type: number
    description: The score for its printed features.
  ocr:
    type: number
    description: The score for reading its text.
  searcher:
    type: number
    description: The score from the card searcher.
  total:
    type: number
    description: The overall score.

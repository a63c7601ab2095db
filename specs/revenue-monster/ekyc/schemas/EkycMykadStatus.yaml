type: string
description: Whether the card could be read. It does not say that the card is genuine.
x-known-values:
  SUCCESS: The card was read.
  INCOMPLETE: The reading is not complete.
  MYKAD_NOT_FOUND: The photo shows no card.
  MYKAD_SINGLE_NOT_FOUND: The photo does not show exactly one card.
  MYKAD_FACE_NOT_FOUND: The card shows no face.
  OCR_ENGINE_ERROR: The text recogniser failed.
  OCR_ENGINE_CONNECTION: The text recogniser could not be reached.

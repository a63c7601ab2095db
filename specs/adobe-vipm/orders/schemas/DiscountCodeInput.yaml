type: [string, "null"]
description: >-
  The high-volume discount of a customer who came from VIP at level 17 to 22, such as `HVD_L20_POST`. A preview
  answers with the right code, whatever was sent.
maxLength: 40

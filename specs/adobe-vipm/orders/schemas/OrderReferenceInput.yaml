type: string
description: >-
  Your own reference, such as a purchase order number, which Adobe's monthly reconciliation file repeats. It need not
  be unique. Keep to the documented 35 characters: longer ones have been accepted, but risk error 2126.

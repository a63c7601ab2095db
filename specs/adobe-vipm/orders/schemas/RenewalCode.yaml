type: string
description: A high-growth offer, which lowers the price of Acrobat Pro in return for a minimum quantity.
x-known-values:
  MOQ_100: At least 100 licences.
  MOQ_250: At least 250 licences.
  MOQ_500: At least 500 licences.

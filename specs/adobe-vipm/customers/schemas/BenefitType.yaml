type: string
description: A programme that gives better prices.
x-known-values:
  THREE_YEAR_COMMIT: Locked prices for three terms, in return for a minimum quantity.
  LARGE_GOVERNMENT_AGENCY: Prices for agencies in the US and Canada with at least 100 licences.

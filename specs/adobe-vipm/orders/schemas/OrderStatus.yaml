type: string
description: Where an order or one of its lines stands.
x-known-values:
  "1000": Complete.
  "1002": Open. Adobe is still working on it.
  "1004": Failed.
  "1008": Cancelled.
  "1020": Failed, because the distributor is inactive.
  "1022": Failed, because the reseller is inactive.
  "1024": Failed, because the customer is inactive.
  "1026": Failed, because the customer id is not valid.
  "": A preview, which has no state.

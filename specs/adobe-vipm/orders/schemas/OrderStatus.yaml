type: string
description: Where an order or one of its lines stands.
x-known-values:
  "1000": Complete.
  "1002": Open. Adobe is still working on it.
  "1004": Failed.
  "1008": Cancelled. A line is cancelled once all of it is returned, and an order once all its lines are.
  "1010": Failed, because the address is not valid. Adobe lists this for accounts, but a production client expects it here.
  "1020": Failed, because the distributor is inactive.
  "1022": Failed, because the reseller is inactive.
  "1024": Failed, because the customer is inactive.
  "1026": Failed, because the customer id is not valid.
  "": No state, as in a preview. Adobe's examples of a switch that was just placed have none either.
x-final-values:
  success: ["1000"]
  failure: ["1004", "1008", "1010", "1020", "1022", "1024", "1026"]

summary: An active site in Germany
value:
  deploymentId: "1400052963"
  status: "1000"
  companyProfile:
    address:
      country: DE
      region: HH
      city: Hamburg
      addressLine1: Speicherweg 14
      postalCode: "20457"
  creationDate: "2026-01-21T08:15:00Z"
  links:
    self:
      uri: /v3/customers/1004400271/deployments/1400052963
      method: GET
      headers: []

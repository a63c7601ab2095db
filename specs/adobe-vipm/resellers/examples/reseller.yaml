summary: An active reseller
value:
  resellerId: "1000730518"
  distributorId: 6e2b7f14-90ac-4d3b-b5c8-17f0a4d9e263
  externalReferenceId: RES-0031
  status: "1000"
  companyProfile:
    companyName: Larkfield Software Supply
    preferredLanguage: en-US
    marketSegments: [COM, GOV]
    address:
      country: US
      region: WA
      city: Tacoma
      addressLine1: 72 Ferry Wharf
      postalCode: "98402"
    contacts:
      - firstName: Partner
        lastName: Desk
        email: partners@larkfield-supply.example
  creationDate: "2024-11-05T17:20:00Z"
  links:
    self:
      uri: /v3/resellers/1000730518
      method: GET
      headers: []

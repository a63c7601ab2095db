summary: An active customer that was offered a three-year commitment
value:
  customerId: "1004400271"
  resellerId: "1000730518"
  externalReferenceId: CUST-0482
  status: "1000"
  companyProfile:
    companyName: Larkfield Print Studio
    preferredLanguage: en-US
    marketSegment: COM
    marketSubSegments: []
    address:
      country: US
      region: OR
      city: Portland
      addressLine1: 418 Alder Yard
      addressLine2: ""
      postalCode: "97204"
      phoneNumber: ""
    contacts:
      - firstName: Studio
        lastName: Admin
        email: admin@larkfield.example
  globalSalesEnabled: false
  tags: []
  discounts:
    - offerType: LICENSE
      level: "01"
  benefits:
    - type: THREE_YEAR_COMMIT
      commitment: null
      commitmentRequest:
        status: REQUESTED
        minimumQuantities:
          - offerType: LICENSE
            quantity: 15
      recommitmentRequest: null
  cotermDate: "2026-03-28"
  creationDate: "2025-03-28T10:12:00Z"
  links:
    self:
      uri: /v3/customers/1004400271
      method: GET
      headers: []

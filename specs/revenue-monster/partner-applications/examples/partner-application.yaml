summary: An application, shown without its keys
value:
  code: SUCCESS
  item:
    clientId: "1777683600123456789"
    clientSecret: mock-client-secret
    name: Roti Lane tills
    homePageUrl: https://roti-lane.example
    redirectUri: [https://roti-lane.example/oauth/return]
    merchantId: "4100000000000000021"
    userId: "1777597200323456789"
    oAuthClientProducts: []
    isActive: true
    createdAt: "2026-05-02T01:00:00Z"
    updatedAt: "2026-05-02T01:00:00Z"

summary: Callbacks from every store
value:
  item:
    clientId: "1777683600123456789"
    merchantId: "4100000000000000021"
    notificationUrls: [https://shop.example/callbacks/orders]
    storeIds: null
    createdAt: "2026-05-20T03:00:00Z"
    updatedAt: "2026-05-20T03:00:00Z"

summary: A customer who is charged each month
value:
  code: SUCCESS
  item:
    id: "1767225600123456789"
    merchantId: "4100000000000000021"
    storeId: "1600000000000000034"
    email: billing@kopi-corner.example
    name: Kopi Corner
    countryCode: "60"
    phoneNumber: "100000123"
    isActive: true
    amount: 4900
    recurringInterval: MONTHLY
    recurringTarget: "1"
    productName: Coffee club
    productDescription: One bag of beans a month
    redirectUrl: https://shop.example/club/welcome
    notifyUrl: https://shop.example/callbacks/revenue-monster
    clientKey: Y2xpZW50LWtvcGktY29ybmVy
    paymentUrl: https://pay.example/v1/recurring?customerId=1767225600123456789
    createdAt: "2026-01-01T00:00:00Z"
    updatedAt: "2026-02-01T04:15:00Z"

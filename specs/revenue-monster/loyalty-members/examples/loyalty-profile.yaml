summary: A member with 120 points
value:
  code: SUCCESS
  item:
    id: ""
    key: bWVtYmVyLXRlcmF0YWk
    name: Teratai Studio
    email: hello@teratai-studio.example
    birthDate: "1990-01-01"
    memberTier: null
    totalLoyaltyPoint: 120
    loyaltyPointBalance: 120
    spendingPoint: 0
    creditBalance: 0
    hasPinCode: false
    status: ACTIVE
    createdAt: "2026-01-10T00:00:00Z"
    updatedAt: "2026-01-10T00:05:00Z"

summary: A paused store that delivers nearby
value:
  item:
    closedUntil: "2026-06-02T00:00:00Z"
    supportedTypes: [PICKUP, DELIVERY]
    delivery:
      method: OWN
      cost:
        - type: FIXED
          startDistanceInMeter: 0
          endDistanceInMeter: 3000
          amount: 400
    updatedAt: "2026-06-01T09:00:00Z"

# Faults in the provider's own published examples.
version: 1
waivers:
  - file: published/revenue-monster.har
    entry: 78
    operationId: payments.quickPay
    pointer: /order/additonalData
    reason: The example misspells `additionalData`, which its own table and the Go SDK spell in full.

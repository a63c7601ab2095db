telemetry: off
# Without these rules, `redocly diff` grades each change as a patch.
extends: [diff-recommended]
apis:
  razorpay:
    root: specs/razorpay/openapi.yaml
  adobe-vipm:
    root: specs/adobe-vipm/openapi.yaml
  revenue-monster:
    root: specs/revenue-monster/openapi.yaml
  emulator:
    root: specs/emulator/openapi.yaml

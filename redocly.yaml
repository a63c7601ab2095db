telemetry: off
apis:
  razorpay:
    root: specs/razorpay/openapi.yaml
  adobe-vipm:
    root: specs/adobe-vipm/openapi.yaml
  revenue-monster:
    root: specs/revenue-monster/openapi.yaml

# Faults in the provider's own published examples.
version: 1
waivers:
  - file: published/adobe-vipm.har
    entry: 9
    operationId: subscriptions.update
    pointer: /links/self/*
    reason: The example shortens its self link to an empty object. Recorded links all have a uri and a method.
  - file: published/adobe-vipm.har
    entry: 11
    operationId: subscriptions.update
    pointer: /links/self/*
    reason: The example shortens its self link to an empty object. Recorded links all have a uri and a method.
  - file: published/adobe-vipm.har
    entry: 44
    operationId: subscriptions.get
    pointer: /links/self/*
    reason: The example shortens its self link to an empty object. Recorded links all have a uri and a method.

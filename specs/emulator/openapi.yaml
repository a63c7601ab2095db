openapi: 3.1.0
info:
  title: Emulator controls
  version: 0.1.0
  summary: The routes with which a test in any language pays, moves time and breaks the network.
  description: |
    Each emulator serves these routes beside its provider's API. They do what the members of the emulator object do.

    ## Authentication

    There is none, so the emulator binds 127.0.0.1 unless it is told otherwise. There, a request whose `Host` is not
    `localhost` or a loopback address gets 403. A request with the `Origin` of another site always does. The routes
    of the Checkout stand-in are the exception, since a shop's own page calls them.

    ## Errors

    A failure is `{ "error": { "message" } }`, and the message gives the reason.
  contact:
    name: commerce-contracts maintainers
  license:
    name: MIT
    identifier: MIT
servers:
  - url: http://127.0.0.1:4100
    description: The first emulator that `commerce-contracts emulate` starts.
security: []
tags:
  - name: Payers
    description: What customers, their banks and the provider's back office do.
  - name: Clock
    description: The one time that each timestamp, expiry, charge, renewal and redelivery goes by.
  - name: Faults
    description: Refusals, lost messages and silence, before or after a call takes effect.
  - name: Webhooks
    description: The events that the emulator sends.
  - name: State
    description: What the emulator holds.
  - name: Checkout
    description: The routes of the Checkout stand-in, which can only pay.
paths:
  /_emulator/pay:
    $ref: ./payers/pay.yaml
  /_emulator/fail-charges:
    $ref: ./payers/fail-charges.yaml
  /_emulator/dispute:
    $ref: ./payers/dispute.yaml
  /_emulator/fail-next-order:
    $ref: ./payers/fail-next-order.yaml
  /_emulator/bind-card:
    $ref: ./payers/bind-card.yaml
  /_emulator/fail-next-quick-pay:
    $ref: ./payers/fail-next-quick-pay.yaml
  /_emulator/clock:
    $ref: ./clock/clock.yaml
  /_emulator/clock/advance:
    $ref: ./clock/advance.yaml
  /_emulator/faults:
    $ref: ./faults/faults.yaml
  /_emulator/webhooks/flush:
    $ref: ./webhooks/flush.yaml
  /_emulator/webhooks/deliveries:
    $ref: ./webhooks/deliveries.yaml
  /_emulator/webhooks/resend:
    $ref: ./webhooks/resend.yaml
  /_emulator/state:
    $ref: ./state/state.yaml
  /_emulator/sample:
    $ref: ./state/sample.yaml
  /_emulator/reset:
    $ref: ./state/reset.yaml
  /_checkout/open:
    $ref: ./checkout/open.yaml
  /_checkout/pay:
    $ref: ./checkout/pay.yaml

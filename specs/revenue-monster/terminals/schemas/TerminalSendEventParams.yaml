description: What a terminal is to do.
oneOf:
  - $ref: ./TerminalRefundParams.yaml
  - $ref: ./TerminalSettleParams.yaml
  - $ref: ./TerminalCancelParams.yaml

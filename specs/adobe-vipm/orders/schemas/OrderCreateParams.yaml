description: An order or a preview. `orderType` decides which other fields it needs.
oneOf:
  - $ref: ./OrderNewParams.yaml
  - $ref: ./OrderPreviewParams.yaml
  - $ref: ./OrderReturnParams.yaml
  - $ref: ./OrderRenewalParams.yaml
  - $ref: ./OrderPreviewRenewalParams.yaml
  - $ref: ./OrderSwitchParams.yaml
  - $ref: ./OrderPreviewSwitchParams.yaml
  - $ref: ./OrderRevertSwitchParams.yaml
  - $ref: ./OrderPreviewRevertSwitchParams.yaml

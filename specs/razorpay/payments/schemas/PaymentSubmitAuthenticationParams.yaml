type: object
description: What the 3-D Secure 2 SDK in your app found out about the device.
additionalProperties: false
required: [authentication]
properties:
  authentication:
    type: object
    description: The data to authenticate with.
    additionalProperties: false
    required: [3DS2_data]
    properties:
      3DS2_data:
        type: object
        description: The data for 3-D Secure 2.
        additionalProperties: false
        required: [authentication_channel, auth_step, device_information]
        properties:
          authentication_channel:
            type: string
            description: Where the customer pays.
            const: app
          auth_step:
            type: string
            description: The step to take, which is `3ds2Auth` in the page's sample.
          device_information:
            type: object
            description: The values that the SDK gave.
            x-quirk: >-
              The table for a device's information has `sdk_ephemeral_public_key`, which the samples spell
              `sdk_ephermal_public_key`.
            additionalProperties: false
            required: [sdk_app_id, sdk_transaction_id, sdk_reference_number, sdk_encrypted_data]
            properties:
              sdk_app_id:
                type: string
                description: The app's id.
              sdk_transaction_id:
                type: string
                description: The SDK's id for this payment.
              sdk_reference_number:
                type: string
                description: The SDK's own approval number.
              sdk_encrypted_data:
                type: string
                description: The facts about the device, encrypted.
              sdk_ephemeral_public_key:
                $ref: ./PaymentDeviceKeyInput.yaml
              sdk_ephermal_public_key:
                $ref: ./PaymentDeviceKeyInput.yaml
                description: The samples' spelling of `sdk_ephemeral_public_key`. Send one of the two.

type: object
description: The customer's browser, which 3-D Secure 2 needs to know about.
additionalProperties: false
properties:
  java_enabled:
    type: boolean
    description: Whether it runs Java.
  javascript_enabled:
    type: boolean
    description: Whether it runs JavaScript.
  timezone_offset:
    type: [integer, string]
    description: The minutes between its local time and UTC.
    pattern: ^-?\d+$
  color_depth:
    type: [integer, string]
    description: The screen's bits for each pixel.
    pattern: ^\d+$
  screen_width:
    type: [integer, string]
    description: The screen's width, in pixels.
    pattern: ^\d+$
  screen_height:
    type: [integer, string]
    description: The screen's height, in pixels.
    pattern: ^\d+$
  language:
    type: string
    description: Its language tag, such as `en-IN`.
    maxLength: 8
  user_agent:
    type: string
    description: Its User-Agent header, inside `device_fingerprint`.
  referer:
    type: string
    description: Its Referer header, inside `device_fingerprint`.

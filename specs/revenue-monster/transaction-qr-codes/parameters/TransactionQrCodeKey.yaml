name: code
in: path
required: true
description: The QR code's `code`.
schema:
  type: string
example: 3f9c0b7d52e14a68b0c1d2e3f4a5b6c7

name: qr_code_id
in: path
required: true
description: The QR code's id, which starts with `qr_`.
schema:
  type: string
example: qr_Nr5NyF9mHh3XwR

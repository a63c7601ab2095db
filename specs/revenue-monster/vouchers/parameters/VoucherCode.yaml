name: code
in: path
required: true
description: The voucher's code. Pass it as it is; a `#` in it has to be percent-encoded in the URL.
schema:
  type: string
example: Kp7Qm2Xw9R

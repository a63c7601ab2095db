name: membershipId
in: path
required: true
description: >-
  The customer's membership number in VIP, Adobe's older programme. Sending it stands for the customer's consent.
schema:
  type: string
example: 7D41C09AE35B82F6104A

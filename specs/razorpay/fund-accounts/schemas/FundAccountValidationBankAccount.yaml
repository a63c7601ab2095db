type: object
description: The bank account that a validation found behind a UPI id.
properties:
  account_number:
    type: [string, "null"]
    description: The account number, which may be partly masked.
  bank_routing_code:
    type: [string, "null"]
    description: The branch's IFSC.
  ifsc:
    type: [string, "null"]
    description: The branch's IFSC, where `bank_routing_code` is absent.
    x-quirk: A validated account's branch code is `bank_routing_code` in most replies, but `ifsc` in others and in webhooks.
  bank_name:
    type: [string, "null"]
    description: The bank's name.
  account_type:
    type: [string, "null"]
    description: Whether it is a savings or a current account. The spelling and case vary.

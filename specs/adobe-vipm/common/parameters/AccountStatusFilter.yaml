name: status
in: query
description: >-
  Only accounts in this state: active (1000), pending (1002) or inactive (1004). Without it, only active accounts are
  listed.
x-quirk: The account lists take 1026 as a `status`, though the table of status codes gives that code to orders alone.
schema:
  type: string
  enum: ["1000", "1002", "1004", "1026"]
  default: "1000"

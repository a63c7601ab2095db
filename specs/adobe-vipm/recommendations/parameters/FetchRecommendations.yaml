name: fetch-recommendations
in: query
description: >-
  Adds `recommendations` to the reply. If they cannot be had, the call still succeeds, and
  `recommendations.errorDetails` says why.
schema:
  type: boolean
  default: false

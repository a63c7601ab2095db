name: expire-open-pas
in: query
description: Allows a customer with open purchase authorisations. A transfer then ends them.
schema:
  type: boolean
  default: false

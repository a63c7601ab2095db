name: company-name
in: query
description: Only accounts with this company name, in which `*` stands for any text.
schema:
  type: string
example: Larkfield*

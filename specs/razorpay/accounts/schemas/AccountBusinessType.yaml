type: [string, "null"]
description: The legal form of a business.
x-known-values:
  - proprietorship
  - individual
  - partnership
  - private_limited
  - public_limited
  - llp
  - ngo
  - educational_institutes
  - trust
  - society
  - not_yet_registered
  - other
  - huf
  - government
  - judicial_person
  - local_authority
  - section_8_company

type: string
description: The legal form of a business. The last five are listed for sub-merchants only.
enum:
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

type: object
description: An owner or officer of a business.
additionalProperties: false
properties:
  fullName:
    type: string
    description: The person's name.
  position:
    type: string
    description: Their role, such as `DIRECTOR`.
  email:
    type: string
    description: Their email address.
  countryCode:
    type: string
    description: The phone number's country code, without a plus sign.
  phoneNumber:
    type: string
    description: The phone number, without its country code.
  gender:
    type: string
    description: Their gender, such as `MALE`.
  birthday:
    type: string
    description: Their date of birth, as an RFC 3339 time.
  nationality:
    type: string
    description: Their nationality, such as `MALAYSIAN`.
  idType:
    type: string
    description: The kind of identity document, such as `IC`.
  idNo:
    type: string
    description: That document's number.
  beginAt:
    type: string
    description: The start of a period that the pages do not explain.
  endAt:
    type: string
    description: The end of that period.

type: [object, "null"]
description: Where invoices go, or null.
additionalProperties: false
properties:
  addressLine1:
    type: string
    description: The first line.
  addressLine2:
    type: string
    description: The second line.
  postCode:
    type: string
    description: The postcode.
  postcode:
    type: string
    description: The Go SDK's spelling of `postCode`. Send only one.
    x-quirk: The pages send an invoice address with `postCode`, but the Go SDK and the replies have `postcode`.
  city:
    type: string
    description: The city.
  state:
    type: string
    description: The state.
  country:
    type: string
    description: The country's name.

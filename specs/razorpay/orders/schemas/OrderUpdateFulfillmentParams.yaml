type: object
description: How an order was paid and delivered.
additionalProperties: false
properties:
  payment_method:
    type: string
    description: How the customer paid.
    enum: [upi, card, wallet, netbanking, cod, emi, cardless_emi, paylater, recurring, other]
  shipping:
    type: object
    description: The parcel.
    additionalProperties: false
    required: [waybill]
    properties:
      waybill:
        type: [string, "null"]
        description: The carrier's tracking number. Null when tracking is off.
      status:
        type: string
        description: >-
          What became of the parcel. `created` covers one on its way, `rto` one that goes back undelivered, and
          `returned` one that the customer sent back.
        enum: [created, delivered, partially_delivered, rto, returned, cancelled, lost]
      provider:
        type: string
        description: The carrier's name.

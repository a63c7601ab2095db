type: object
description: How an order was paid and delivered.
required: [entity, order_id]
properties:
  entity:
    type: string
    const: order.fulfillment
    description: The kind of entity.
  order_id:
    type: string
    description: The order's id. The page shows it without its `order_` prefix.
  payment_method:
    type: [string, "null"]
    description: How the customer paid.
    x-known-values: [upi, card, wallet, netbanking, cod, emi, cardless_emi, paylater, recurring, other]
  shipping:
    type: [object, "null"]
    description: The parcel.
    properties:
      waybill:
        type: [string, "null"]
        description: The carrier's tracking number. Null when tracking is off.
      status:
        type: [string, "null"]
        description: What became of the parcel.
        x-known-values:
          created: It has not left yet, or is on its way.
          delivered: All of it arrived.
          partially_delivered: Some of its packages arrived.
          rto: It was not delivered, and is going or has gone back to the sender.
          returned: The customer received it and sent it back.
          cancelled: The order was called off.
          lost: It went missing.
      provider:
        type: [string, "null"]
        description: The carrier's name.

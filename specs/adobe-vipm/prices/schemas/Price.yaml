type: object
description: >-
  One offer in a price list. A field shows only if it is a default one or was asked for, and if the offer has a value
  for it. A three-year list repeats an offer for each period with its own price.
x-quirk: >-
  The table for price lists marks most fields as never null, but the note beside it says that any requested one can be
  missing or null.
required: [offerId]
x-api:
  required: [productFamily, partnerPrice]
x-null-if-unset: [firstOrderDate, lastOrderDate]
properties:
  offerId:
    type: string
    description: The part number to order.
  productFamily:
    type: string
    description: The product that the offer belongs to.
  partnerPrice:
    type: string
    description: What the partner pays for one unit, in major units, as a decimal string.
  estimatedStreetPrice:
    type: [string, "null"]
    description: Adobe's estimate of the retail price, in major units, as a decimal string.
  discountCode:
    type: [string, "null"]
    description: The high-volume discount that both prices include.
  firstOrderDate:
    type: string
    description: >-
      The first day of sale, as a timestamp. In a three-year list, the first day of accepting a commitment at this
      price.
  lastOrderDate:
    type: string
    description: >-
      The last day of sale, as a timestamp. In a three-year list, the last day of accepting a commitment at this
      price.
  productType:
    type: [string, "null"]
    description: The kind of subscription or consumable, in words.
  productTypeDetail:
    type: [string, "null"]
    description: Whether the offer has a term and whether its price is prorated, in words.
  additionalDetail:
    type: [string, "null"]
    description: >-
      Notes such as a pack's size. They start with any education sub-segment, and end with any minimum quantity.
  operatingSystem:
    type: [string, "null"]
    description: The platforms that the product runs on, in words.
  language:
    type: [string, "null"]
    description: The language edition, in words.
  version:
    type: [string, "null"]
    description: The product's version, for which Adobe lists only `ALL`.
  users:
    type: [string, "null"]
    description: What one unit covers, such as a user, a server or a transaction.
  metric:
    type: [string, "null"]
    description: The unit of measure, such as the number of credits.
  bridge:
    type: [string, "null"]
    description: A column of the price list that Adobe does not explain.
  partNumber:
    type: [string, "null"]
    description: The offer's part number.
    x-quirk: >-
      The sample request for a price list asks for `partNumber`, which neither the table nor the sample reply has.
  upcEanCode:
    type: [string, "null"]
    description: The UPC or EAN barcode.
  gtinCode:
    type: [string, "null"]
    description: The 13-digit trade item number.
  acdIndicator:
    type: [string, "null"]
    description: How the offer differs from the list before.
    x-known-values:
      Add: It is new.
      Change: It was changed.
      Delete: It was withdrawn.
  acdEffectiveDate:
    type: [string, "null"]
    description: When that difference takes effect, in UTC.
  acdDescription:
    type: [string, "null"]
    description: That difference in words.
  levelDetails:
    type: [string, "null"]
    description: The discount level and its range of quantities, in words.
  estimatedShipDate:
    type: [string, "null"]
    description: When Adobe expects to deliver the product first, in UTC.
  publicAnnounceDate:
    type: [string, "null"]
    description: When the offer is made public, in UTC.
  rmaRequestDeadline:
    type: [string, "null"]
    description: The last day to ask for a return, in UTC. In a three-year list, the last day to order.
  pool:
    type: [string, "null"]
    description: Adobe's grouping of the offer, such as a pricing version.
  duration:
    type: [string, "null"]
    description: The length of the term, in words.

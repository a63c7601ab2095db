type: object
description: The price list to read, and what to show of it.
additionalProperties: false
required: [region, marketSegment, currency, priceListMonth]
properties:
  region:
    type: string
    description: Adobe's sales region, which the partner's contract must cover.
    enum: [AP, EE, JP, LA, MX, NA, PA, WE]
  marketSegment:
    $ref: ../../common/schemas/MarketSegmentInput.yaml
  currency:
    type: string
    description: The currency, which the partner's contract must cover.
    enum: [AUD, EUR, GBP, JPY, USD]
  priceListMonth:
    type: string
    description: The list's month, as `YYYYMM`.
    pattern: ^\d{4}(0[1-9]|1[0-2])$
  priceListType:
    type: string
    description: >-
      Ordinary prices (`STANDARD`), those locked by three-year commitments (`3YC`), or those for large government
      agencies (`STD-LGA`).
    enum: [STANDARD, 3YC, STD-LGA]
  filters:
    type: object
    description: Conditions that an offer must all meet. A null or empty one is ignored.
    additionalProperties: false
    properties:
      offerId:
        type: [string, "null"]
        description: Only this part number.
      productFamily:
        type: [string, "null"]
        description: Only this family, spelt exactly and in the same case.
      firstOrderDate:
        type: [string, "null"]
        description: Only offers that went on sale after this date.
      lastOrderDate:
        type: [string, "null"]
        description: Only offers still on sale on this date or later.
      discountCode:
        type: [string, "null"]
        description: Only offers with this high-volume discount.
  includeOfferAttributes:
    type: array
    description: The fields to show beyond the part number, family, order dates, partner price and discount code.
    items:
      type: string
      enum:
        - acdDescription
        - acdEffectiveDate
        - acdIndicator
        - additionalDetail
        - bridge
        - discountCode
        - duration
        - estimatedShipDate
        - estimatedStreetPrice
        - firstOrderDate
        - gtinCode
        - language
        - lastOrderDate
        - levelDetails
        - metric
        - offerId
        - operatingSystem
        - partNumber
        - partnerPrice
        - pool
        - productFamily
        - productType
        - productTypeDetail
        - publicAnnounceDate
        - rmaRequestDeadline
        - upcEanCode
        - users
        - version

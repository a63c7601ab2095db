type: object
description: More about an item that belongs to a hotel stay.
additionalProperties: false
properties:
  sub_type:
    type: string
    description: What the item pays for.
    x-quirk: The page spells a hotel item's late check-out `late_chechout`, so the contract allows both spellings.
    enum: [stay, breakfast, lunch, dinner, early_checkin, late_checkout, late_chechout, others]
  checkin_date:
    type: string
    description: The day of arrival.
    format: date
  checkout_date:
    type: string
    description: The day of departure.
    format: date
  property_type:
    type: string
    description: The kind of lodging. The samples leave it empty.
    enum: [resort, hostel, hotel, inn, lodge, motel, apartment, bed_and_breakfast, tent, villa, ""]
  star_rating:
    type: integer
    description: How many stars the lodging has.
    minimum: 1
    maximum: 7
  brand:
    type: string
    description: The chain that it belongs to.
  address:
    $ref: ./OrderAddressInput.yaml
  travellers:
    type: array
    description: The guests.
    items:
      $ref: ./OrderTravellerInput.yaml

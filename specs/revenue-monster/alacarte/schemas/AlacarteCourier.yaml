type: object
description: The rider who carries an order. Text that is not known is empty.
properties:
  id:
    type: string
    description: The rider's id with the courier service.
  name:
    type: string
    description: Their name.
  surname:
    type: string
    description: Their surname.
  phone:
    type: string
    description: Their phone number.
  photoUrl:
    type: string
    description: Their picture.
    x-quirk: The à la carte tables spell a courier's picture `photoURL`, but the example and the Go SDK have `photoUrl`.
  latitude:
    type: number
    description: Their latitude in degrees, or 0 when it is not known.
  longitude:
    type: number
    description: Their longitude in degrees, or 0 when it is not known.

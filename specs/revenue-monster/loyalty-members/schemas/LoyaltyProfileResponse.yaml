type: object
description: A reply that holds a member's profile.
required: [code, item]
properties:
  code:
    $ref: ../../common/schemas/SuccessCode.yaml
  item:
    $ref: ./LoyaltyProfile.yaml
    x-quirk: >-
      The Go SDK reads registration and profile replies as a member with `loyaltyPoint` and `credit`, but the pages show
      a profile with `loyaltyPointBalance` and `creditBalance`.

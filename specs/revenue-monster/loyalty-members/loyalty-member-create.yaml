post:
  operationId: loyaltyMembers.create
  summary: Register a member
  description: Signs one person up to the loyalty programme. A phone number can join only once.
  tags: [Loyalty members]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/member/register-loyalty-member
  x-retry: never
  x-recovery: Call `loyaltyMembers.check` with the phone number.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/LoyaltyMemberCreateParams.yaml
        examples:
          default:
            value:
              name: Teratai Studio
              countryCode: "60"
              phoneNumber: "100000456"
              email: hello@teratai-studio.example
              nric: "900101000001"
              birthDate: "1990-01-01T00:00:00Z"
              gender: FEMALE
              point: 120
              address:
                addressLine1: 8 Jalan Contoh
                postcode: "10200"
                city: George Town
                state: Pulau Pinang
                country: Malaysia
  responses:
    "200":
      description: The new member's profile.
      content:
        application/json:
          schema:
            $ref: ./schemas/LoyaltyProfileResponse.yaml
          examples:
            default:
              $ref: ./examples/loyalty-profile.yaml
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as `MEMBER_REGISTERED` for a phone number that has joined, or `LOYALTY_NOT_SUBSCRIBED`.

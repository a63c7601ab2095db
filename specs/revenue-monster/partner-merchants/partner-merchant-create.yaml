post:
  operationId: partnerMerchants.create
  summary: Sign up a merchant
  description: >-
    Creates a merchant under your partner account, with a first store and user. Then fill in its details with
    `partnerMerchants.update` and send them off with `partnerMerchants.submit`.
  tags: [Partner merchants]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/merchant-onboarding/create-merchant
  x-retry: never
  x-recovery: Call `partnerMerchants.list` and look for the company's name.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PartnerMerchantCreateParams.yaml
        examples:
          default:
            value:
              companyName: Roti Lane Sdn Bhd
              firstName: Roti Lane
              lastName: Office
              email: office@roti-lane.example
              countryCode: "60"
              phoneNumber: "100000789"
  responses:
    "200":
      description: The merchant, its store and its user.
      content:
        application/json:
          schema:
            $ref: ./schemas/PartnerMerchantCreateResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  merchant:
                    id: "4100000000000000021"
                    companyName: Roti Lane Sdn Bhd
                    isActive: true
                    status: UNVERIFIED
                    companyType: PRIVATE LIMITED COMPANY (SDN BHD)
                    registrationNumber: "202501000123"
                    businessCategory: FOOD AND BEVERAGE
                    countryCode: "60"
                    phoneNumber: "300000123"
                    addressLine1: 12 JALAN KOPI 3
                    addressLine2: ""
                    postcode: "59100"
                    city: KUALA LUMPUR
                    state: W.P. KUALA LUMPUR
                    country: MALAYSIA
                    isMasterMerchant: false
                    isPartner: false
                    createdAt: "2026-05-01T01:00:00Z"
                    updatedAt: "2026-05-01T01:00:00Z"
                  store:
                    id: "1777597200223456789"
                    name: Roti Lane Sdn Bhd
                    status: ACTIVE
                    addressLine1: 12 Jalan Contoh
                    addressLine2: ""
                    postCode: "30000"
                    city: Ipoh
                    state: Perak
                    country: Malaysia
                    countryCode: "60"
                    phoneNumber: "300000123"
                    geoLocation:
                      latitude: 4.5975
                      longitude: 101.0901
                    createdAt: "2026-05-01T01:00:00Z"
                    updatedAt: "2026-05-01T01:00:00Z"
                  user:
                    id: "1777597200323456789"
                    firstName: ROTI LANE
                    lastName: OFFICE
                    email: office@roti-lane.example
                    status: ACTIVE
                    countryCode: "60"
                    phoneNumber: "300000123"
                    isActive: true
                    createdAt: "2026-05-01T01:00:00Z"
                    updatedAt: "2026-05-01T01:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: A failure, such as `NOT_PARTNER_ACCOUNT`, or `USER_DUPLICATE` for a user who exists.

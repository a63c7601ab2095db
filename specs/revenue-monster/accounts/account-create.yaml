post:
  operationId: accounts.create
  summary: Create a settlement account
  description: >-
    Adds a blank settlement account. Fill it in with `accounts.update`, then send it off with `accounts.submit`.
  tags: [Accounts]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/account-detail/create-account
  x-retry: never
  x-recovery: Call `accounts.list` and look for a blank account.
  x-evidence: published
  x-quirk: >-
    The curl samples for creating, updating and submitting an account send GET, where the headings have POST or PUT.
  responses:
    "200":
      description: The blank account.
      content:
        application/json:
          schema:
            $ref: ./schemas/AccountResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "1777597200123456789"
                  merchantId: "4100000000000000021"
                  isDefault: false
                  status: UNVERIFIED
                  companyName: ""
                  establishedAt: "0001-01-01T00:00:00Z"
                  invoiceAddress: null
                  inspectList: null
                  companyType: ""
                  registrationNumber: ""
                  businessCategory: ""
                  countryCode: ""
                  phoneNumber: ""
                  addressLine1: ""
                  addressLine2: ""
                  postcode: ""
                  city: ""
                  state: ""
                  country: ""
                  bankAccountType: ""
                  bankAccountHolderName: ""
                  bankAccountNo: ""
                  bankCode: ""
                  bankName: ""
                  createdAt: "2026-05-01T01:00:00Z"
                  updatedAt: "2026-05-01T01:00:00Z"
    default:
      $ref: ../common/responses/Failure.yaml

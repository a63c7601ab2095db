get:
  operationId: user.get
  summary: Get the user's profile
  description: Reads the merchant portal user that the access token acts for.
  tags: [User]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/settings/user-profile
  x-retry: safe
  x-evidence: published
  x-quirk: The user page promises an array of all the merchant's users, but its example and the Go SDK have one user.
  responses:
    "200":
      description: The user.
      content:
        application/json:
          schema:
            $ref: ./schemas/UserResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "2700000000000000058"
                  firstName: Store
                  lastName: Manager
                  email: manager@kopi-corner.example
                  countryCode: "60"
                  phoneNumber: "100000456"
                  avatarUrl: https://assets.example/avatars/default.png
                  status: ACTIVE
                  isActive: true
                  storeId: ["1600000000000000034"]
                  createdAt: "2025-11-10T03:00:00Z"
                  updatedAt: "2026-01-05T02:30:00Z"
    default:
      $ref: ../common/responses/Failure.yaml

post:
  operationId: customers.addAddresses
  summary: Add a customer's addresses
  description: Stores a shipping and a billing address, which Magic Checkout then fills in for the customer.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/payments/magic-checkout/apis/customer-address/
  x-retry: never
  x-recovery: No call lists these addresses, so a repeat may store them twice.
  x-evidence: inferred
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CustomerAddAddressesParams.yaml
        examples:
          default:
            value:
              contact: "+919000012345"
              email: accounts@lotus-tea.example
              shipping_address:
                name: Meera Iyer
                line1: 14 Garden Row
                city: Ooty
                state: Tamil Nadu
                zipcode: "643001"
                tag: home
              billing_address:
                name: Meera Iyer
                line1: 2 Market Road
                city: Ooty
                state: Tamil Nadu
                zipcode: "643001"
                tag: office
  responses:
    "200":
      description: The stored addresses.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerAddressesResponse.yaml
          examples:
            default:
              value:
                shipping_address:
                  id: Rk6dA2mPq8XcTn
                  entity_type: customer
                  entity_id: Nq4TzW8bLk2VxA
                billing_address:
                  id: Rk6dB7vLs3YhWe
                  entity_type: customer
                  entity_id: Nq4TzW8bLk2VxA
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A field is missing, too short or too long.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

parameters:
  - $ref: ./parameters/CustomerId.yaml
post:
  operationId: customers.addBankAccount
  summary: Add a bank account to a customer
  description: Saves a bank account under the customer.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/api/customers/bank-accounts/
  x-retry: never
  x-recovery: No call lists a customer's bank accounts, so ask Razorpay's support whether it was added.
  x-evidence: published
  x-sdk-methods: [customers.addBankAccount]
  x-quirk: The table wraps a customer's new bank account in a `bank_accounts` list, but the samples return it bare.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/CustomerBankAccountAddParams.yaml
        examples:
          default:
            value:
              ifsc_code: HDFC0004821
              account_number: "50200073914682"
              beneficiary_name: Lotus Tea House
              beneficiary_city: Siliguri
              beneficiary_state: WB
              beneficiary_country: IN
  responses:
    "200":
      description: The saved account.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerBankAccount.yaml
          examples:
            default:
              value:
                id: ba_Nq5HcR2mXe7LdP
                entity: bank_account
                ifsc: HDFC0004821
                bank_name: HDFC Bank
                name: Lotus Tea House
                notes: []
                account_number: XXXXXXXXXX4682
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The customer is unknown, or a field is missing or malformed.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

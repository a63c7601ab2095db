parameters:
  - $ref: ./parameters/CustomerId.yaml
  - name: bank_account_id
    in: path
    required: true
    description: The bank account's id, which starts with `ba_`.
    schema:
      type: string
    example: ba_Nq5HcR2mXe7LdP
delete:
  operationId: customers.deleteBankAccount
  summary: Delete a customer's bank account
  description: Removes a saved bank account from the customer.
  tags: [Customers]
  externalDocs:
    url: https://razorpay.com/docs/api/customers/bank-accounts/
  x-retry: never
  x-recovery: No call lists a customer's bank accounts, but a repeat cannot delete another.
  x-evidence: published
  x-sdk-methods: [customers.deleteBankAccount]
  responses:
    "200":
      description: The account that was removed.
      content:
        application/json:
          schema:
            $ref: ./schemas/CustomerBankAccount.yaml
          examples:
            default:
              value:
                id: ba_Nq5HcR2mXe7LdP
                ifsc: HDFC0004821
                bank_name: HDFC Bank
                name: Lotus Tea House
                account_number: XXXXXXXXXX4682
                status: deleted
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The customer or the bank account is unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

get:
  operationId: fundAccounts.list
  summary: List fund accounts
  description: Lists the fund accounts of RazorpayX contacts or, with `customer_id`, those of one customer.
  tags: [Fund accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/fund-accounts/fetch-all/
  x-retry: safe
  x-evidence: published
  x-sdk-methods: [fundAccount.fetch]
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - name: contact_id
      in: query
      description: Only this contact's fund accounts.
      schema:
        type: string
      example: cont_Qa5VnH8tKc3WxE
    - name: customer_id
      in: query
      description: Only this customer's fund accounts.
      schema:
        type: string
    - name: account_type
      in: query
      description: Only fund accounts of this kind.
      schema:
        type: string
        enum: [bank_account, vpa, card]
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of fund accounts.
      content:
        application/json:
          schema:
            $ref: ./schemas/FundAccountList.yaml
          examples:
            default:
              $ref: ./examples/fund-account-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: An id in the filters is malformed or unknown.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: fundAccounts.create
  summary: Create a fund account
  description: >-
    Saves where a contact or a customer is paid. If the contact has a fund account with the same details, that one is
    returned instead. The details cannot be changed later.
  tags: [Fund accounts]
  externalDocs:
    url: https://razorpay.com/docs/api/x/fund-accounts/create/bank-account/
  x-retry: never
  x-recovery: Look for it with `fundAccounts.list` before you repeat it.
  x-evidence: recorded
  x-sdk-methods: [fundAccount.create]
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/FundAccountCreateParams.yaml
        examples:
          default:
            value:
              contact_id: cont_Qa5VnH8tKc3WxE
              account_type: bank_account
              bank_account:
                name: Nilgiri Leaf Estates
                ifsc: SBIN0007261
                account_number: "38104472956"
          vpa:
            summary: A contact's UPI id
            value:
              contact_id: cont_Qa5VnH8tKc3WxE
              account_type: vpa
              vpa:
                address: nilgirileaf@examplebank
          customer:
            summary: A customer's bank account
            value:
              customer_id: cust_Nq4TzW8bLk2VxA
              account_type: bank_account
              bank_account:
                name: Lotus Tea House
                ifsc: ICIC0004417
                account_number: "441705002318"
  responses:
    "200":
      description: The new or matching fund account.
      content:
        application/json:
          schema:
            $ref: ./schemas/FundAccount.yaml
          examples:
            default:
              $ref: ./examples/fund-account.yaml
    "201":
      description: >-
        The new fund account. This status is inferred: the operation's page names none, and Razorpay's general guide
        gives 201 for a creation.
      content:
        application/json:
          schema:
            $ref: ./schemas/FundAccount.yaml
          examples:
            default:
              $ref: ./examples/fund-account.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: The contact or customer is unknown, or the IFSC or account number is malformed.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

get:
  operationId: payoutLinks.list
  summary: List payout links
  description: Lists the payout links that match the filters, a page at a time.
  tags: [Payout links]
  externalDocs:
    url: https://razorpay.com/docs/api/x/payout-links/fetch-all/
  x-retry: safe
  x-evidence: recorded
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - name: id
      in: query
      description: Only the link with this id.
      schema:
        type: string
    - name: contact_id
      in: query
      description: Only links for this contact.
      schema:
        type: string
    - name: contact_phone_number
      in: query
      description: Only links for a contact with this phone number.
      schema:
        type: string
    - name: contact_email
      in: query
      description: Only links for a contact with this email address.
      schema:
        type: string
    - name: fund_account_id
      in: query
      description: Only links claimed into this fund account.
      schema:
        type: string
    - name: purpose
      in: query
      description: Only links with this purpose.
      schema:
        type: string
    - name: status
      in: query
      description: Only links in this state.
      x-quirk: The page on listing payout links gives four values for `status`, but a link has seven states.
      schema:
        type: string
        enum: [pending, issued, processing, processed, cancelled, expired, rejected]
      example: issued
    - name: receipt
      in: query
      description: Only links with this receipt number of yours.
      schema:
        type: string
    - name: short_url
      in: query
      description: Only the link with this address.
      schema:
        type: string
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of payout links.
      content:
        application/json:
          schema:
            $ref: ./schemas/PayoutLinkList.yaml
          examples:
            default:
              $ref: ./examples/payout-link-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: payoutLinks.create
  summary: Create a payout link
  description: >-
    Offers money to someone whose account you do not know. They open the link and choose where it goes. The call must
    come from an allowlisted IP address.
  tags: [Payout links]
  externalDocs:
    url: https://razorpay.com/docs/api/x/payout-links/create/use-contact-details/
  x-retry: never
  x-recovery: Look for your `receipt` with `payoutLinks.list` before you repeat it.
  x-evidence: recorded
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/PayoutLinkCreateParams.yaml
        examples:
          default:
            value:
              account_number: "3434560071829045"
              contact:
                name: Lotus Tea House
                email: accounts@lotus-tea.example
                type: customer
              amount: 64000
              currency: INR
              purpose: refund
              description: Deposit for returned crates
              receipt: CN-0094
              send_email: true
          savedContact:
            summary: A link for a saved contact
            value:
              account_number: "3434560071829045"
              contact:
                id: cont_Qf6RsZ3gHw7DuN
              amount: 64000
              currency: INR
              purpose: refund
              description: Deposit for returned crates
  responses:
    "200":
      description: The new payout link.
      content:
        application/json:
          schema:
            $ref: ./schemas/PayoutLink.yaml
          examples:
            default:
              $ref: ./examples/payout-link.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A field is missing or invalid, the contact is unknown, or `expire_by` is less than 15 minutes away.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml

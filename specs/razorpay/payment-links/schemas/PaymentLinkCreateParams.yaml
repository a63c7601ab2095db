type: object
description: A new standard or UPI payment link.
additionalProperties: false
required: [amount]
dependentRequired:
  callback_url: [callback_method]
dependentSchemas:
  $ref: ../../common/amount-limits.yaml
properties:
  amount:
    type: integer
    description: >-
      The amount to collect, in the currency's smallest unit. In INR it is at least 100, and in a currency with three
      decimals its last digit is 0.
    minimum: 1
  currency:
    type: string
    description: A three-letter ISO code. A UPI link takes only INR.
    pattern: ^[A-Z]{3}$
    default: INR
  upi_link:
    type: [boolean, string]
    description: True makes a UPI link, which needs live keys and cannot be paid in parts.
    x-quirk: A payment link's `upi_link` is documented as a boolean, but the partner page's sample sends `"true"`.
    enum: [true, false, "true"]
    default: false
  description:
    type: string
    description: What the payment is for, as the page shows it.
    maxLength: 2048
  reference_id:
    type: string
    description: Your own reference. No two links may share one, so it stops a repeated call from making a second link.
    maxLength: 40
  customer:
    type: object
    description: Whom to send the link to. The payment form is not filled in from these details.
    x-quirk: The Node SDK's types demand a `customer` on a payment link, but the API makes links without one.
    additionalProperties: false
    properties:
      name:
        type: string
        description: The customer's name.
      email:
        type: string
        description: The customer's email address.
      contact:
        type: string
        description: The customer's phone number.
  notify:
    type: object
    description: The channels on which Razorpay sends the link. On the others, sending it is up to you.
    additionalProperties: false
    properties:
      email:
        type: boolean
        description: Whether to send it by email.
      sms:
        type: boolean
        description: Whether to send it by SMS.
      whatsapp:
        type: boolean
        description: Whether to send it by WhatsApp. The Node SDK has this field, and the page does not.
  reminder_enable:
    type: boolean
    description: Whether to send the reminders that are set up in the Dashboard.
  accept_partial:
    type: boolean
    description: Whether the customer may pay in parts. Leave it off on a link with offers.
    default: false
  first_min_partial_amount:
    type: integer
    description: >-
      The least that the first part may be, in the currency's smallest unit. It goes with `accept_partial`, and is 100
      if left out.
    minimum: 0
  expire_by:
    type: integer
    description: The deadline to pay, in Unix seconds, from 15 minutes to six months ahead.
    minimum: 0
  callback_url:
    type: string
    description: The URL that the customer is sent to after paying, with a signed result in its query.
  callback_method:
    type: string
    description: The HTTP method of that redirect. It must come with `callback_url`.
    enum: [get]
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
    description: Up to 15 key-value pairs of your own. A link refuses a value of more than 255 characters.
  options:
    type: object
    description: Changes to the link's page, and rules for its payment.
    additionalProperties: false
    properties:
      checkout:
        $ref: ./PaymentLinkCheckoutInput.yaml
      hosted_page:
        $ref: ./PaymentLinkHostedPageInput.yaml
      order:
        $ref: ./PaymentLinkOrderInput.yaml

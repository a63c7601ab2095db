type: object
description: A hosted page that collects a set amount, with a short URL to share.
x-quirk: A payment link has no `entity` member, and gives `0` or `""` where other entities give null.
required: [id, amount, amount_paid, currency, status, short_url, created_at]
x-api:
  required:
    [
      description,
      reference_id,
      customer,
      accept_partial,
      first_min_partial_amount,
      notify,
      reminder_enable,
      reminders,
      payments,
      notes,
      user_id,
      expire_by,
      expired_at,
      cancelled_at,
    ]
x-null-if-unset: [callback_url, callback_method, order_id, options, source, source_id]
properties:
  id:
    type: string
    description: The link's id, which starts with `plink_`.
  amount:
    type: integer
    description: The amount to collect, in the currency's smallest unit.
  amount_paid:
    type: integer
    description: How much has been paid so far, in the currency's smallest unit.
  currency:
    type: string
    description: The currency, as a three-letter ISO code.
  status:
    type: string
    description: Where the link is in its life.
    x-known-values:
      created: It is open, and nothing has been paid.
      partially_paid: It is open, and part of the amount has been paid.
      paid: The whole amount has been paid.
      cancelled: You closed it.
      expired: Its deadline passed.
  short_url:
    type: string
    description: The URL to give to the customer.
  description:
    type: string
    description: What the payment is for. Empty when none was given.
  reference_id:
    type: string
    description: Your own unique reference. Empty when none was given.
  customer:
    description: Whom the link is for.
    x-quirk: A payment link with no customer has `[]` for it when created or listed, and `{}` when fetched.
    anyOf:
      - $ref: ./PaymentLinkCustomer.yaml
      - $ref: ../../common/schemas/EmptyList.yaml
  accept_partial:
    type: boolean
    description: Whether the customer may pay in parts.
  first_min_partial_amount:
    type: integer
    description: The least that a first part may be, in the currency's smallest unit. It is 0 when parts are off.
  allow_full_payment:
    type: boolean
    description: A flag that newer replies carry and no page explains. It is false on ordinary links.
  payment_plan:
    type: boolean
    description: A flag that newer replies carry and no page explains. It is false on ordinary links.
  upi_link:
    type: boolean
    description: Whether this is a UPI link rather than a standard one.
    x-quirk: The entity's sample shows a payment link's `upi_link` as a string, but real replies have a boolean.
  whatsapp_link:
    type: boolean
    description: Whether this is a WhatsApp link. The page does not list this field.
  notify:
    type: object
    description: The channels on which Razorpay sends the link to the customer.
    x-quirk: The page types a payment link's `notify` as an array, but it is an object.
    x-api:
      required: [email, sms]
    properties:
      email:
        type: boolean
        description: Whether Razorpay sends it by email.
      sms:
        type: boolean
        description: Whether Razorpay sends it by SMS.
      whatsapp:
        type: boolean
        description: Whether Razorpay sends it by WhatsApp.
  reminder_enable:
    type: boolean
    description: Whether Razorpay reminds the customer to pay.
  reminders:
    description: How the reminders stand.
    x-quirk: A payment link's `reminders` is `[]`, `{}` or an object with a `status`, depending on the call.
    anyOf:
      - type: object
        title: Reminder state
        properties:
          status:
            type: string
            description: The reminders' state, such as `failed`, which links with reminders off can show too.
      - $ref: ../../common/schemas/EmptyList.yaml
  callback_url:
    type: string
    description: Where the customer is sent after paying. Absent or empty when none was given.
  callback_method:
    type: string
    description: The HTTP method of that redirect, which is `get`. Absent or empty with no `callback_url`.
  order_id:
    type: string
    description: The order that takes the link's payments. It appears once the customer has opened the link.
  payments:
    type: [array, "null"]
    description: The captured payments. Null or empty before the first, and absent in webhooks.
    x-api:
      description: The captured payments. Null or empty before the first.
    x-quirk: The Node SDK types a link's `payments` as one object, but it is an array, or null or `[]` while unpaid.
    items:
      $ref: ./PaymentLinkPayment.yaml
  options:
    description: Some of the page's settings. It comes only with links that were created with options.
    x-quirk: A new link's `options` does not echo the request, and can hold nothing but an empty checkout `name`.
    anyOf:
      - type: object
        title: Page settings
        properties:
          checkout:
            type: object
            description: The settings of the payment form.
            properties:
              name:
                type: string
                description: The business name on the form. Empty when it is the account's own.
      - $ref: ../../common/schemas/EmptyList.yaml
  notes:
    $ref: ../../common/schemas/Notes.yaml
  user_id:
    type: string
    description: The Dashboard user who created the link. Empty for a link created through the API.
  source:
    type: string
    description: What created the link. Only older replies carry it, mostly empty.
  source_id:
    type: string
    description: The id of what created the link. Only older replies carry it, mostly empty.
  expire_by:
    type: integer
    description: The deadline to pay, in Unix seconds. It is 0 when you set none.
  expired_at:
    type: integer
    description: When the link expired, in Unix seconds. It is 0 until then.
  cancelled_at:
    type: integer
    description: When you cancelled the link, in Unix seconds. It is 0 until then.
  deleted_at:
    type: integer
    description: When the link was deleted, in Unix seconds, or 0. Only older replies carry it.
  created_at:
    type: integer
    description: When the link was created, in Unix seconds.
    x-quirk: The Node SDK types a payment link's `created_at` as a string, but it is an integer.
  updated_at:
    type: [integer, "null"]
    description: When the link last changed, in Unix seconds. Older replies can have null.

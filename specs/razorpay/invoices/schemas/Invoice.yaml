type: object
description: A bill with a hosted page to pay it on. A subscription's charges and registration links are invoices too.
required: [id, entity, status, currency, created_at]
x-null-if-unset: [token]
x-api:
  required:
    [
      type,
      receipt,
      customer_id,
      customer_details,
      order_id,
      payment_id,
      line_items,
      amount,
      description,
      notes,
      short_url,
      view_less,
      sms_status,
      email_status,
      date,
      issued_at,
      paid_at,
      invoice_number,
      gross_amount,
      taxable_amount,
      tax_amount,
      amount_paid,
      amount_due,
      partial_payment,
      terms,
      comment,
      billing_start,
      billing_end,
      group_taxes_discounts,
      expire_by,
      cancelled_at,
      expired_at,
    ]
  forms:
    # Invoices that were read in 2016 lack these.
    FetchedInvoice:
      fields:
        customer_details: { form: FetchedInvoiceCustomer }
      optional:
        [
          invoice_number,
          gross_amount,
          taxable_amount,
          tax_amount,
          amount_paid,
          amount_due,
          partial_payment,
          terms,
          comment,
          billing_start,
          billing_end,
          group_taxes_discounts,
          expire_by,
          cancelled_at,
          expired_at,
        ]
properties:
  id:
    type: string
    description: The invoice's id, which starts with `inv_`.
  entity:
    type: string
    const: invoice
    description: The kind of entity.
  type:
    type: [string, "null"]
    description: The kind of invoice. Only very old replies have null.
    x-quirk: The page says that an invoice's `type` is always `invoice`, but registration links have `link`.
    x-known-values:
      invoice: A bill with line items.
      link: A registration link, or a payment link of the older kind.
  status:
    type: string
    description: Where the invoice is in its life.
    x-known-values:
      draft: It can be edited freely, and cannot be paid yet.
      issued: It is ready to be paid.
      partially_paid: Part of the amount has been paid.
      paid: The whole amount has been paid.
      cancelled: You withdrew it.
      expired: Its deadline passed.
      deleted: You deleted it as a draft.
  receipt:
    type: [string, "null"]
    description: Your own reference. Null when none was given.
  invoice_number:
    type: [string, "null"]
    description: The number printed on the invoice, which repeats `receipt`.
  customer_id:
    type: [string, "null"]
    description: The customer who is billed. Null when there is none yet.
  customer_details:
    $ref: ./InvoiceCustomer.yaml
  order_id:
    type: [string, "null"]
    description: The order that takes the invoice's payments. Null until the invoice is issued.
  subscription_id:
    type: [string, "null"]
    description: The subscription that raised the invoice, if one did.
  payment_id:
    type: [string, "null"]
    description: A payment made against the invoice. Null before the first.
  line_items:
    type: array
    description: What is billed. It is empty for a link, and absent in webhooks.
    x-api:
      description: What is billed. It is empty for a link.
    x-quirk: The page types an invoice's `line_items` as an object, but it is an array, and webhooks leave it out.
    items:
      $ref: ./InvoiceLineItem.yaml
  amount:
    type: [integer, "null"]
    description: The total to pay, in the currency's smallest unit. It can be null on a draft with no lines.
  gross_amount:
    type: [integer, "null"]
    description: The sum of the lines before tax is added, in the currency's smallest unit.
  taxable_amount:
    type: [integer, "null"]
    description: The part on which tax is worked out, in the currency's smallest unit.
  tax_amount:
    type: [integer, "null"]
    description: The tax, in the currency's smallest unit.
  amount_paid:
    type: [integer, "null"]
    description: How much has been paid, in the currency's smallest unit. Null if the invoice was never issued.
    x-quirk: An invoice's `amount_paid` and `amount_due` are null, not 0, until it is issued.
  amount_due:
    type: [integer, "null"]
    description: How much is left to pay, in the currency's smallest unit. Null if the invoice was never issued.
  currency:
    type: string
    description: The currency, as a three-letter ISO code.
  currency_symbol:
    type: [string, "null"]
    description: The currency's sign, such as `₹`.
  partial_payment:
    type: boolean
    description: Whether the customer may pay in parts.
  first_payment_min_amount:
    type: [integer, "null"]
    description: The least that a first part may be, in the currency's smallest unit. Null when no floor is set.
  description:
    type: [string, "null"]
    description: What the invoice is for. Null when none was given.
  terms:
    type: [string, "null"]
    description: The terms printed on the invoice. Null when none were given.
    x-quirk: The Node SDK types an invoice's `terms` and `comment` as numbers, but they are text.
  comment:
    type: [string, "null"]
    description: A remark printed on the invoice for the customer. Null when none was given.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  short_url:
    type: [string, "null"]
    description: The page where the customer pays. Null until the invoice is issued.
  view_less:
    type: boolean
    description: Whether the hosted page folds a long description away.
  sms_status:
    type: [string, "null"]
    description: Whether the SMS has gone out. Null when Razorpay is not to send one.
    x-known-values: [pending, sent]
  email_status:
    type: [string, "null"]
    description: Whether the email has gone out. Null when Razorpay is not to send one.
    x-known-values: [pending, sent]
  reminder_enable:
    type: boolean
    description: Whether Razorpay reminds the customer to pay. Payment links of the older kind carry it.
  reminder_status:
    type: [string, "null"]
    description: How the reminders stand. Null when there are none.
  subscription_status:
    type: [string, "null"]
    description: A state of the subscription that raised the invoice. No page explains it, and it is mostly null.
  billing_start:
    type: [integer, "null"]
    description: When the billed cycle of a subscription begins, in Unix seconds. Null on other invoices.
  billing_end:
    type: [integer, "null"]
    description: When the billed cycle of a subscription ends, in Unix seconds. Null on other invoices.
  group_taxes_discounts:
    type: boolean
    description: Whether taxes and discounts are shown together rather than line by line.
  group_taxes_amounts:
    type: boolean
    description: An older name for `group_taxes_discounts`, which only old replies carry.
  supply_state_code:
    type: [string, "null"]
    description: The GST code of the state of supply. Null on an invoice without GST.
  user_id:
    type: [string, "null"]
    description: The Dashboard user who created the invoice. Null or empty for one created through the API.
  user:
    type: [object, "null"]
    description: That user. Few replies carry it, and it is null for an invoice created through the API.
    x-free-form: No page lists it, and only null has been seen.
  idempotency_key:
    type: [string, "null"]
    description: A field that no page explains, and that is null in each known reply.
  ref_num:
    type: [string, "null"]
    description: A reference that no page explains, and that is null in each known reply.
  auth_link_status:
    type: [string, "null"]
    description: The state of a registration link, such as `issued` or `cancelled`.
  token:
    $ref: ../../orders/schemas/OrderToken.yaml
    description: The mandate that a registration link asks for. It is known to come with paper NACH links only.
  nach_form_url:
    type: [string, "null"]
    description: Where to download the filled-in form of a paper NACH registration link.
  date:
    type: [integer, "null"]
    description: The date printed on the invoice, in Unix seconds.
  expire_by:
    type: [integer, "null"]
    description: The deadline to pay, in Unix seconds. Null when you set none.
  issued_at:
    type: [integer, "null"]
    description: When the invoice was issued, in Unix seconds. Null until then.
  paid_at:
    type: [integer, "null"]
    description: When the invoice was paid in full, in Unix seconds. Null until then.
  cancelled_at:
    type: [integer, "null"]
    description: When the invoice was cancelled, in Unix seconds. Null until then.
  expired_at:
    type: [integer, "null"]
    description: When the invoice expired, in Unix seconds. Null until then.
  created_at:
    type: integer
    description: When the invoice was created, in Unix seconds.

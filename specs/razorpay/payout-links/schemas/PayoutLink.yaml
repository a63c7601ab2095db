type: object
description: A link by which a contact claims a payout into an account of their choice.
required: [id, entity, status, amount, currency, created_at]
x-api:
  required:
    [
      purpose,
      description,
      receipt,
      short_url,
      contact_id,
      contact,
      fund_account_id,
      attempt_count,
      send_sms,
      send_email,
      notes,
      cancelled_at,
    ]
properties:
  id:
    type: string
    description: The link's id, which starts with `poutlk_`.
  entity:
    type: string
    const: payout_link
    description: The kind of entity.
  status:
    type: string
    description: Where the link is in its life.
    x-known-values:
      pending: It waits for approval.
      issued: It can be claimed. A link returns here when its payout fails.
      processing: The contact gave an account, and the payout is on its way.
      processed: The money arrived.
      cancelled: You withdrew it.
      expired: Nobody claimed it in time.
      rejected: An approver refused it.
  amount:
    type: integer
    description: The amount that the contact gets, in paise.
  currency:
    type: string
    description: The currency, which is `INR`.
  purpose:
    type: string
    description: What the payout is for, as one of the standard purposes or one of your own.
  description:
    type: [string, "null"]
    description: The text that the contact sees.
  receipt:
    type: [string, "null"]
    description: Your own receipt number. Null or empty when none was given.
  short_url:
    type: [string, "null"]
    description: The address to share with the contact.
  contact_id:
    type: string
    description: The contact that the link is for.
  contact:
    $ref: ./PayoutLinkContact.yaml
  fund_account_id:
    type: [string, "null"]
    description: The account that the contact chose. Null until they have.
  payout_id:
    type: [string, "null"]
    description: The payout that paid the link. Null or absent until the link is processed.
  attempt_count:
    type: integer
    description: How many payouts have been tried.
  send_sms:
    type: boolean
    description: Whether Razorpay sent the link by SMS.
  send_email:
    type: boolean
    description: Whether Razorpay sent the link by email.
  user_id:
    type: [string, "null"]
    description: The dashboard user behind the link. Null for a link made through the API.
    x-quirk: Real payout links carry `user_id` and, when new, `user`, which no page lists.
  user:
    type: [object, "null"]
    description: That user. Null for a link made through the API.
    x-free-form: No page lists it, and only null has been seen.
  notes:
    $ref: ../../common/schemas/Notes.yaml
  expire_by:
    type: [integer, "null"]
    description: When the link lapses, in Unix seconds. It comes only if your account has link expiry enabled.
  expired_at:
    type: [integer, "null"]
    description: When the link lapsed, in Unix seconds. Null or absent if it has not.
  cancelled_at:
    type: [integer, "null"]
    description: When you cancelled the link, in Unix seconds. Null if you have not.
  created_at:
    type: integer
    description: When the link was created, in Unix seconds.

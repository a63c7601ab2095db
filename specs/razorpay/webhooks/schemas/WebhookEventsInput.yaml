type: object
description: The names of events, such as `payment.captured`, each with whether to deliver it.
x-quirk: Your own webhooks take and return `events` as a map of flags, while a sub-merchant's use a list of names.
additionalProperties:
  type: [boolean, integer, string]
  description: Whether to deliver the event. Form-encoded SDK calls send the flag as 1 or 0.
  enum: [true, false, 1, 0, "1", "0"]

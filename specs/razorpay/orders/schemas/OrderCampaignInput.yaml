type: object
description: The marketing that brought the customer, for risk checks.
additionalProperties: false
properties:
  external_campaign_id:
    type: string
    description: Your own id for the campaign.
  name:
    type: string
    description: The campaign's name.
  description:
    type: string
    description: What the campaign is about.
  channel:
    type: string
    description: The channel that it ran on.
  source:
    type: string
    description: Where the customer came from, such as a search engine or a newsletter.
  medium:
    type: string
    description: The kind of advertisement, such as a banner.

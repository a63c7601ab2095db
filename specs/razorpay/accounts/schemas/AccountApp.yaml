type: object
description: A mobile app of a business. An account with no app can have one entry with null in both members.
properties:
  url:
    type: [string, "null"]
    description: The app's page in its store.
  name:
    type: [string, "null"]
    description: The app's name.

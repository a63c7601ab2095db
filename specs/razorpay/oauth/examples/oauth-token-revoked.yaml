summary: A confirmation
value:
  message: The token was revoked

type: string
description: Who delivers.
x-known-values:
  OWN: The store's own riders.
  MRSPEEDY: The MrSpeedy courier service.
  GRABEXPRESS: The GrabExpress courier service.

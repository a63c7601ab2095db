summary: A reading that has begun
value:
  requestID: 6a2b47c1e9d05f38b6a4d712

summary: Fetch the flag from a card
value:
  service: ekyc
  version: v1
  function: get-landmark-info
  request:
    id: 6a2b47c1e9d05f38b6a4d712
    landmarks: [malaysia_flag]

summary: Fetch a card's reading
value:
  service: ekyc
  version: v1
  function: get-mykad-result
  request:
    id: 6a2b47c1e9d05f38b6a4d712

summary: Compare a selfie with a card (the photo is cut short)
value:
  service: ekyc
  version: v1
  function: face-compare-with-mykad
  request:
    mykad_request_id: 6a2b47c1e9d05f38b6a4d712
    query_image_content: iVBORw0KGgoAAAANSUhEUgAAAeAAAAKA

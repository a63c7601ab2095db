summary: Read a card at once (the photo is cut short)
value:
  service: ekyc
  version: v1
  function: mykad
  request:
    query_image_content: iVBORw0KGgoAAAANSUhEUgAAAyAAAAH0

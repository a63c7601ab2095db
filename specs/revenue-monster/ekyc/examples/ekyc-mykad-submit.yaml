summary: Start to read a card (the photo is cut short)
value:
  service: ekyc
  version: v1
  function: id-mykad
  request:
    query_image_content: iVBORw0KGgoAAAANSUhEUgAAAyAAAAH0
    notify_url: https://shop.example/callbacks/ekyc

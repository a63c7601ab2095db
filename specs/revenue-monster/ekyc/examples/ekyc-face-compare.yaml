summary: Compare two faces (the photos are cut short)
value:
  service: ekyc
  version: v1
  function: face-compare
  request:
    query_image_content_1: iVBORw0KGgoAAAANSUhEUgAAAeAAAAKA
    query_image_content_2: iVBORw0KGgoAAAANSUhEUgAAAlgAAAMg

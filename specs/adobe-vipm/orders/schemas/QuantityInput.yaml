type: integer
description: How many units. A Teams product allows 10,000 at most.
x-quirk: >-
  The largest quantity of an Enterprise product is 599,000 on the resource page, and 200,000 on the order and
  subscription pages.
minimum: 1
maximum: 599000

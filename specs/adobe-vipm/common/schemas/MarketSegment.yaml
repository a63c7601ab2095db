type: string
description: The kind of buyer, which decides the offers and prices that apply.
x-known-values:
  COM: Businesses.
  EDU: Schools, universities and non-profit bodies.
  GOV: Government.

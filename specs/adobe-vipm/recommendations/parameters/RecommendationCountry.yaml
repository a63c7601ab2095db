name: recommendation-country
in: query
description: The country to recommend offers for. The default is the customer's.
schema:
  $ref: ../../common/schemas/CountryInput.yaml

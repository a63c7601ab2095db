description: A prediction for each product family. An empty list or an empty object means no data, not a low rating.
x-quirk: >-
  The API page shows `churn` and `seatExpansion` as lists, while the overview describes each as one object, which is
  `{}` without data.
anyOf:
  - type: array
    title: Predictions
    items:
      $ref: ./PropensityPrediction.yaml
  - $ref: ./PropensityPrediction.yaml

description: The transaction that a terminal made. The sources disagree on its wrapper, so both forms are allowed.
x-quirk: >-
  The current page wraps a terminal payment in `item`, but the older page's example and the Go SDK have the bare
  transaction.
anyOf:
  - $ref: ../../transactions/schemas/Transaction.yaml
  - $ref: ../../transactions/schemas/TransactionResponse.yaml

type: [array, "null"]
description: The ids of the documents given as one kind of proof. Null when there are none.
items:
  type: string

type: [array, "null"]
description: Links to the files of one kind of paper. Null when there are none.
items:
  type: string

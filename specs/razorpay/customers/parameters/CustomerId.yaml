name: customer_id
in: path
required: true
description: The customer's id, which starts with `cust_`.
schema:
  type: string
example: cust_Nq4TzW8bLk2VxA

type: object
description: A member of staff who took part in a sale.
additionalProperties: false
properties:
  id:
    type: string
    description: Your code for the employee.
  name:
    type: string
    description: The employee's name.
  role:
    type: string
    description: The employee's job.

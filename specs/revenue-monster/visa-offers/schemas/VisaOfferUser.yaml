type: object
description: A person enrolled in the Visa Offers Platform.
required: [id]
properties:
  id:
    type: string
    description: What later calls and callbacks use as `userId`.
  createdAt:
    type: string
    format: date-time
    description: When the person was enrolled.
  updatedAt:
    type: string
    format: date-time
    description: When the enrolment last changed.

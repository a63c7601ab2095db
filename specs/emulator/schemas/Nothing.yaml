type: object
description: An empty object.
x-free-form: It has no members.

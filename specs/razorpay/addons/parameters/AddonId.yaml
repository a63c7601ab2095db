name: addon_id
in: path
required: true
description: The add-on's id, which starts with `ao_`.
schema:
  type: string
example: ao_Rq8DnY4fLb6SvJ

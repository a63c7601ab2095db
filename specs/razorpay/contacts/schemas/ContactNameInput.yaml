type: string
description: >-
  A contact's name, made of letters, digits, spaces and `' - _ / ( ) .`. Case matters, and the only mark that may end it
  is a full stop.
minLength: 3
maxLength: 50

type: string
description: >-
  The company's name, in letters and digits of any script, spaces and `_ , . & ' ( ) " / -`. It is fixed once the
  account exists, so an update must repeat it.
x-quirk: >-
  The validation page limits a company's name to 4 to 80 characters in its table, and to 3 to 250 in its code sample.
minLength: 4
maxLength: 80

type: string
description: >-
  The text for the bank statement, in letters, digits and spaces. Banks may keep only the first nine characters. It
  defaults to your billing label, which Amazon Pay always uses.
pattern: ^[A-Za-z0-9 ]*$
maxLength: 30

type: string
description: The `cursor` of the page before. The pages list it for orders alone, but every list's reply has one.

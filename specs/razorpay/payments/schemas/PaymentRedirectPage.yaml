type: string
description: An HTML page that takes the customer on to their bank, or JSON text where no page is needed.

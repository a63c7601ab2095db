type: string
description: A currency, as an ISO 4217 code. The distributor must be set up for it, and the offer sold in it.
pattern: ^[A-Z]{3}$

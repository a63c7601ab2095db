type: string
description: A country, as an ISO 3166-1 code such as `US`.
minLength: 2
maxLength: 3

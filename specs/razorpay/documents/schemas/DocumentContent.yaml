type: string
contentMediaType: application/octet-stream
description: The bytes of an uploaded file.

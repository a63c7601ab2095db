type: string
description: The mode that the token works in. Only a development client can ask for `test`.
enum: [test, live]
default: live

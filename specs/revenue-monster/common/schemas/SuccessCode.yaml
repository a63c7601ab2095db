type: string
const: SUCCESS
description: The call was handled. A transaction inside the reply can still have failed, so read its own status.

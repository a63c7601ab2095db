type: string
description: The home market of the wallet or bank.
x-known-values: [MALAYSIA, CHINA, SINGAPORE]

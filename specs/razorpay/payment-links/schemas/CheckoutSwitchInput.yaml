type: [boolean, integer, string]
description: On or off. Prefer a boolean.
x-quirk: The pages give booleans for a link's checkout switches, but the Node SDK's samples send `"1"` and `"0"`.
enum: [true, false, 1, 0, "1", "0"]

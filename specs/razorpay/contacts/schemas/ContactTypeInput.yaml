type: string
description: One of `vendor`, `customer`, `employee` and `self`, or a type that you added on the dashboard. Case matters.
maxLength: 40

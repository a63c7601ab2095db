type: [string, integer]
description: The customer's phone number. Send a string, which can hold a country code; some samples send a number.
maxLength: 15

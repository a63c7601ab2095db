type: string
description: A date, which means midnight UTC, or a UTC timestamp that ends in `Z`. No other zone is accepted.
pattern: ^\d{4}-\d{2}-\d{2}(T\d{2}:\d{2}:\d{2}(\.\d+)?Z)?$

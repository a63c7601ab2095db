type: string
description: Whether a person should look at the check.
x-known-values:
  NONE_REQUIRED: There is nothing to look at.
  ATTENTION_REQUIRED: Someone should review it.
  INCONCLUSIVE: The check could not decide.
  RESOLVED: It has been dealt with.

type: object
description: An object as the provider's API gives it.
x-free-form: The provider's own contract describes it.

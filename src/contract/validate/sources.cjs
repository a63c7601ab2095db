// The build replaces this file with one that loads each contract's prebuilt validators: see scripts/lib/validators.ts.
// The source has none, so there Ajv compiles whatever is needed.

exports.sources = {};

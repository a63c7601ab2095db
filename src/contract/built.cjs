// The build replaces this file with one that loads what it worked out from the contracts: see scripts/lib/built-data.ts.
// The source has none of that, so there Ajv compiles whatever is needed, and request sides are cut on first use.

exports.built = {};

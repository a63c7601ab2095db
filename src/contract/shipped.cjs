// The data that ships with the package. This one module is CommonJS, since only `require` with a fixed name is at once
// lazy, synchronous and visible to a user's bundler. The package refers to itself by name, which finds the same files
// from the source and from a build.

exports.manifest = () => require("commerce-contracts/package.json");

exports.contracts = {
  razorpay: () => require("commerce-contracts/specs/razorpay.json"),
  "adobe-vipm": () => require("commerce-contracts/specs/adobe-vipm.json"),
  "revenue-monster": () => require("commerce-contracts/specs/revenue-monster.json"),
  emulator: () => require("commerce-contracts/specs/emulator.json"),
};

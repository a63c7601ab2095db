// Loading Ajv takes longer than all else that a first request needs. Only `require` can put that off and stay synchronous.

exports.loadAjv = () => require("ajv/dist/2020.js");
exports.loadFormats = () => require("ajv-formats/dist/formats.js");

/** The small modules that Ajv's compiled code asks for. */
exports.helpers = {
  "ajv/dist/runtime/equal": () => require("ajv/dist/runtime/equal.js"),
  "ajv/dist/runtime/ucs2length": () => require("ajv/dist/runtime/ucs2length.js"),
  "ajv-formats/dist/formats": exports.loadFormats,
};

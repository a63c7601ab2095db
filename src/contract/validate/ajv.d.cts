export const loadAjv: () => typeof import("ajv/dist/2020.js");
export const loadFormats: () => typeof import("ajv-formats/dist/formats.js");
export const helpers: Record<string, (() => unknown) | undefined>;

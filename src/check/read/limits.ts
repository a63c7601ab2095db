const MB = 1024 * 1024;

/** The most text in one JSON document. JSON Lines has no limit but that of a line. */
export const MAX_JSON_LENGTH = 400 * MB;
export const MAX_LINE_LENGTH = 64 * MB;
/** YAML takes far more time and memory to parse than JSON. */
export const MAX_YAML_LENGTH = 32 * MB;
/** How many values YAML aliases may expand to. */
export const MAX_ALIASES = 10_000;
export const MAX_DEPTH = 200;

export function megabytes(length: number): string {
  return `${length / MB} MB`;
}

import { InputError } from "../../contract/input-error.js";
import { MAX_VALUES, MB } from "../../contract/limits.js";

export const MAX_DEPTH = 200;
/** YAML is parsed whole, and takes more time and memory than JSON. */
export const MAX_YAML_LENGTH = 32 * MB;
export const MAX_YAML_VALUES = MAX_VALUES / 2;

export function tooDeep(): InputError {
  return new InputError(`it nests deeper than ${MAX_DEPTH} levels`);
}

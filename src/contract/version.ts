import { manifest } from "./shipped.cjs";

/** The package's version. */
export const VERSION: string = manifest().version;

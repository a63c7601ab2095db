import type { Contract } from "../../src/contract/openapi.js";
import { redocly } from "../lib/tools.js";

/** Bundles an API of `redocly.yaml` into one document. Two components with one name are an error. */
export async function bundle(api: string): Promise<Contract> {
  return JSON.parse(await redocly("bundle", api, "--ext", "json", "--component-renaming-conflicts-severity", "error"));
}

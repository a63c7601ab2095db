import { InputError, nameFile } from "../../contract/input-error.js";
import { isRecord } from "../../runtime/json.js";
import type { Waiver } from "../types.js";
import { validateWaivers } from "../waivers.js";
import { readDocuments } from "./documents.js";

const VERSION = 1;

/** Reads a waiver file, in YAML or JSON. */
export async function readWaivers(file: string): Promise<Waiver[]> {
  try {
    let document: unknown;
    await readDocuments(file, {
      onDocument(value) {
        if (document !== undefined) throw new InputError("a waiver file holds one document, and this has several");
        document = value;
      },
    });
    if (!isRecord(document) || document.version === undefined)
      throw new InputError(`a waiver file needs "version: ${VERSION}" and "waivers"`);
    if (document.version !== VERSION)
      throw new InputError(`this release reads version ${VERSION} of waiver files only`);
    return validateWaivers(document.waivers);
  } catch (error) {
    throw nameFile(file, error);
  }
}

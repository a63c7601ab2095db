import { failuresOf, isGeneral } from "../../src/contract/failures.js";
import type { Contract } from "../../src/contract/openapi.js";
import { redocly } from "../lib/tools.js";
import { addApiForms } from "./api-forms.js";
import { allowNullIfUnset } from "./unset-fields.js";

/** Bundles an API of `redocly.yaml` into one document. Two components with one name are an error. */
export async function bundle(api: string): Promise<Contract> {
  const json = await redocly("bundle", api, "--ext", "json", "--component-renaming-conflicts-severity", "error");
  const contract: Contract = JSON.parse(json);
  listErrorCodes(contract);
  allowNullIfUnset(contract);
  addApiForms(contract);
  return contract;
}

/** Gives the `ErrorCode` schema the codes of the catalogue of failures, so that they are written once. */
function listErrorCodes(contract: Contract): void {
  const schema = contract.components?.schemas?.ErrorCode;
  const general = failuresOf(contract).filter(isGeneral);
  if (schema) schema["x-known-values"] = Object.fromEntries(general.map(({ code, meaning }) => [code, meaning]));
}

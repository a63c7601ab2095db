import { type Endpoint, operationsOf } from "../../contract/endpoints.js";
import type { Schema } from "../../contract/openapi.js";
import { loadContract } from "../../contract/providers.js";
import { Router } from "../../contract/router.js";
import { resolve } from "../../contract/schemas.js";
import { Validator } from "../../contract/validate/validator.js";
import { EmulatorError } from "./errors.js";

const CONTRACT = loadContract("emulator");
const ENDPOINTS = operationsOf(CONTRACT);
const NOTHING: Schema = { type: "object", additionalProperties: false };

export const controlRouter: Router = new Router(ENDPOINTS);

let validator: Validator | undefined;

/** Checks a control's parameters by its route's contract, whether it was called by that route or as a function. */
export function checkControl(id: string, params: unknown): void {
  const endpoint = ENDPOINTS.find((each) => each.id === id) as Endpoint;
  validator ??= new Validator(CONTRACT, "request");
  const schema = endpoint.request?.media.schema ?? NOTHING;
  const faults = validator.validate(schema, params);
  if (faults.length === 0) return;
  const reasons = faults.slice(0, 5).map(({ pointer, message }) => {
    const name = pointer.slice(1, 60);
    const allowed = resolve(CONTRACT, schema).properties?.[name]?.enum;
    return `${name || "its parameters"}: ${message}${allowed ? ` (use ${allowed.join(", ")})` : ""}`;
  });
  throw new EmulatorError(`${id} cannot use ${reasons.join("; ")}.`);
}

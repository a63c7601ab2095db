import { type Endpoint, operationsOf } from "../../contract/endpoints.js";
import type { Schema } from "../../contract/openapi.js";
import { loadContract } from "../../contract/providers.js";
import { Router, segmentsOf } from "../../contract/router.js";
import { resolve } from "../../contract/schemas.js";
import { Prebuilt } from "../../contract/validate/prebuilt.js";
import { Validator } from "../../contract/validate/validator.js";
import { EmulatorError } from "./errors.js";

const NOTHING: Schema = { type: "object", additionalProperties: false };

class ControlContract {
  readonly contract = loadContract("emulator");
  readonly endpoints = operationsOf(this.contract);
  readonly router = new Router(this.endpoints);
  readonly validator = new Validator(this.contract, "request", Prebuilt.of("emulator", "request"));
}

let loaded: ControlContract | undefined;

/** It is read for the first control, so that a server's start does not wait for it. */
function controlContract(): ControlContract {
  loaded ??= new ControlContract();
  return loaded;
}

/** The `operationId` of the control at a route. */
export function controlAt(method: string, path: string): string | undefined {
  return controlContract().router.find(method, segmentsOf(path))?.id;
}

/** Checks a control's parameters by its route's contract, whether it was called by that route or as a function. */
export function checkControl(id: string, params: unknown): void {
  const { contract, endpoints, validator } = controlContract();
  const endpoint = endpoints.find((each) => each.id === id) as Endpoint;
  const schema = endpoint.request?.media.schema ?? NOTHING;
  const faults = validator.validate(schema, params);
  if (faults.length === 0) return;
  const reasons = faults.slice(0, 5).map(({ pointer, message }) => {
    const name = pointer.slice(1, 60);
    const allowed = resolve(contract, schema).properties?.[name]?.enum;
    return `${name || "its parameters"}: ${message}${allowed ? ` (use ${allowed.join(", ")})` : ""}`;
  });
  throw new EmulatorError(`${id} cannot use ${reasons.join("; ")}.`);
}

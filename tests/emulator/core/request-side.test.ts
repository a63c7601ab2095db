import { describe, expect, test } from "vitest";
import { operationsOf } from "../../../src/contract/endpoints.js";
import { loadContract, PROVIDERS } from "../../../src/contract/providers.js";
import { requestSideOf } from "../../../src/contract/request-side.js";

/** All that the emulators read of an operation. */
function essentials({ id, method, path, spec, parameters, request, success }) {
  return {
    route: [id, method, path, spec.servers],
    parameters: parameters.map((each) => [each.name, each.in, each.required, each.explode, each.schema]),
    request: [request?.type, request?.required, request?.media.schema],
    success: [success.status, success.content?.type],
  };
}

describe.each(PROVIDERS)("the request side of %s", (provider) => {
  const whole = loadContract(provider);
  const text = JSON.stringify(requestSideOf(whole));
  const side = JSON.parse(text);

  test("has each operation's route, parameters, body and kind of success", () => {
    expect(operationsOf(side).map(essentials)).toEqual(operationsOf(whole).map(essentials));
    expect([side["x-tolerance"], side["x-failures"]]).toEqual([whole["x-tolerance"], whole["x-failures"]]);
  });

  test("has each schema that it refers to, to the letter, and no other", () => {
    const names = new Set([...text.matchAll(/"\$ref":"([^"]+)"/g)].map(([, ref]) => ref));
    const schemas = Object.entries(side.components.schemas);
    expect(new Set(schemas.map(([name]) => `#/components/schemas/${name}`))).toEqual(names);
    for (const [name, schema] of schemas)
      expect(JSON.stringify(schema)).toBe(JSON.stringify(whole.components?.schemas?.[name]));
  });
});

import { describe, expect, test } from "vitest";
import { placesOf, whilePlanted } from "../../scripts/lib/mutations.js";
import { checkExchange } from "../../src/check/index.js";
import { judgeBareBody } from "../../src/check/judge/bare-body.js";
import { shippedCatalogs } from "../../src/contract/catalog.js";
import { contentOf } from "../../src/contract/endpoints.js";
import { examplesOf, exampleTarget } from "../../src/contract/examples.js";
import { memberSchemas, shapesOf, typesOf } from "../../src/contract/schemas.js";
import { variantFor } from "../../src/contract/variants.js";
import { brief } from "../support/traffic.js";

const VALUES = { boolean: true, string: "planted", number: 0.5, array: [[]], object: {} };

/** The shapes that a schema allows at a pointer, for the value that is there. */
function shapesAt(contract, schema, pointer) {
  const steps = pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/"));
  const inside = (shapes, step) =>
    /^\d+$/.test(step) && shapes.some((shape) => shape.items)
      ? shapes.flatMap((shape) => (shape.items && shape.maxItems !== 0 ? [shape.items] : []))
      : memberSchemas(shapes, step);
  return steps.reduce(
    (shapes, step) => inside(shapes, step).flatMap((each) => shapesOf(contract, each)),
    shapesOf(contract, schema),
  );
}

/** Each fault that can be planted in a body, as its place, its value, and the one finding that it must give. */
function* mutationsOf(contract, schema, body, unknownSeverity) {
  const objectsAt = (pointer) =>
    shapesAt(contract, schema, pointer).filter((shape) => typesOf(shape).includes("object"));
  const places = [...placesOf(body)];
  for (const place of places) {
    const shapes = shapesAt(contract, schema, place.pointer);
    const wrong = Object.keys(VALUES).find((type) =>
      shapes.every((shape) => shape.type && !typesOf(shape).includes(type)),
    );
    if (wrong && shapes.length > 0) yield [place, VALUES[wrong], `error wrong-type ${place.pointer}`];
    const parents = objectsAt(place.pointer.replace(/\/[^/]*$/, ""));
    const isRequired = parents.length > 0 && parents.every((shape) => shape.required?.includes(place.key));
    if (isRequired) yield [place, undefined, `error missing-field ${place.pointer}`];
  }
  for (const [pointer, parent] of [["", body], ...places.map((place) => [place.pointer, place.parent[place.key]])]) {
    const shapes = objectsAt(pointer);
    const listsFields = shapes.length > 0 && shapes.every((shape) => shape.properties && !shape.additionalProperties);
    if (listsFields && parent?.constructor === Object)
      yield [{ parent, key: "planted" }, 1, `${unknownSeverity} unknown-field ${pointer}/planted`];
  }
}

function expectOneFindingEach(mutations, findings) {
  expect(findings()).toEqual([]);
  const wrong = [];
  for (const [place, value, expected] of mutations) {
    const found = whilePlanted(place, value, findings);
    if (String(found) !== expected) wrong.push({ expected, found });
  }
  expect(wrong).toEqual([]);
}

describe.each(shippedCatalogs().map((catalog) => [catalog.provider, catalog]))("%s", (_, catalog) => {
  const { contract } = catalog;
  const named = (endpoints) => endpoints.map((endpoint) => [endpoint.id, endpoint]);

  test.each(named(catalog.operations))(
    "%s: its examples hold, and each planted fault gives one finding",
    (_, operation) => {
      const url = (operation.spec.servers ?? contract.servers)[0].url + exampleTarget(operation);
      const status = Number(operation.success.status.replace("XX", "00"));
      const requests = structuredClone(examplesOf(contract, operation.request));
      const replies = structuredClone(examplesOf(contract, operation.success.content));
      for (const name of new Set(["default", ...Object.keys(requests), ...Object.keys(replies)])) {
        const [sent, body] = [requests[name], replies[name]];
        const lacksReply = body === undefined && operation.success.content?.type.includes("json");
        const response = lacksReply ? undefined : { status, body };
        const findings = () =>
          brief(checkExchange({ request: { method: operation.method, url, body: sent }, response }));
        const reply = variantFor(catalog.variants(operation), sent)?.reply ?? operation.success.content?.media.schema;
        expectOneFindingEach(body === undefined ? [] : mutationsOf(contract, reply, body, "warning"), findings);
        if (sent === undefined || operation.request.type.startsWith("multipart/")) continue;
        const requestFindings = () => brief(checkExchange({ request: { method: operation.method, url, body: sent } }));
        // Recorders strip these two, so their absence is no fault.
        const mutations = [...mutationsOf(contract, operation.request.media.schema, sent, "error")];
        expectOneFindingEach(
          mutations.filter(([, , expected]) => !/missing-field \/client_(id|secret)$/.test(expected)),
          requestFindings,
        );
      }
    },
  );

  test.each(named(catalog.webhooks))(
    "%s: its example is recognised, and each planted fault gives one finding",
    (_, endpoint) => {
      for (const body of Object.values(structuredClone(examplesOf(contract, endpoint.request)))) {
        expect(catalog.findWebhook(body)).toBe(endpoint);
        const findings = () => brief({ findings: judgeBareBody([{ catalog, endpoint }], body).occurrences });
        const mutations = [...mutationsOf(contract, endpoint.request.media.schema, body, "warning")];
        expect(mutations.length).toBeGreaterThan(3);
        expectOneFindingEach(mutations, findings);
      }
    },
  );

  test("each example of a failure holds", () => {
    const contents = catalog.operations.flatMap(({ responses }) => Object.values(responses).map(contentOf));
    const faults = contents.flatMap((content) =>
      Object.values(examplesOf(contract, content)).flatMap((body) =>
        catalog.responses.validate(content.media.schema, body),
      ),
    );
    expect(faults).toEqual([]);
  });
});

import type { Body, Contract, Media, Method, OperationObject, Parameter, PathItem } from "./openapi.js";
import { resolve } from "./schemas.js";

/** An operation or a webhook, with its references resolved. */
export interface Endpoint {
  id: string;
  method: string;
  /** The path template, or a webhook's name. */
  path: string;
  spec: OperationObject;
  parameters: Parameter[];
  request?: Content & { required: boolean };
  responses: Record<string, Body>;
  /** The first success status, and its body if it has one. */
  success: { status: string; content?: Content };
}

export interface Content {
  type: string;
  media: Media;
}

const METHODS: Method[] = ["get", "post", "put", "patch", "delete"];

export function operationsOf(contract: Contract): Endpoint[] {
  return endpointsOf(contract, contract.paths);
}

export function webhooksOf(contract: Contract): Endpoint[] {
  return endpointsOf(contract, contract.webhooks ?? {});
}

/** The first media type of a body. The contracts list the usual one first. */
export function contentOf(body: Body | undefined): Content | undefined {
  const [first] = Object.entries(body?.content ?? {});
  return first && { type: first[0], media: first[1] };
}

/** The path parameters, in the order that the path names them. */
export function pathParameters(endpoint: Endpoint): Parameter[] {
  const position = (parameter: Parameter): number => endpoint.path.indexOf(`{${parameter.name}}`);
  return endpoint.parameters.filter((parameter) => parameter.in === "path").sort((a, b) => position(a) - position(b));
}

export function queryParameters(endpoint: Endpoint): Parameter[] {
  return endpoint.parameters.filter((parameter) => parameter.in === "query");
}

function endpointsOf(contract: Contract, items: Record<string, PathItem>): Endpoint[] {
  return Object.entries(items).flatMap(([path, item]) =>
    METHODS.flatMap((method) => {
      const spec = item[method];
      if (!spec) return [];
      const requestBody = spec.requestBody && resolve(contract, spec.requestBody);
      const request = contentOf(requestBody);
      const responses = Object.fromEntries(
        Object.entries(spec.responses ?? {}).map(([status, response]) => [status, resolve(contract, response)]),
      );
      const status = Object.keys(responses).find((key) => key.startsWith("2")) ?? "200";
      return {
        id: spec.operationId,
        method: method.toUpperCase(),
        path,
        spec,
        parameters: [...(item.parameters ?? []), ...(spec.parameters ?? [])].map((each) => resolve(contract, each)),
        request: request && { ...request, required: requestBody?.required === true },
        responses,
        success: { status, content: contentOf(responses[status]) },
      };
    }),
  );
}

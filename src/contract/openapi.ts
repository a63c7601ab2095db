import type { Pagination, RetryClass } from "../runtime/operation.js";

/** The parts of OpenAPI 3.1 that the contracts use, with the project's extensions. */
export interface Contract {
  openapi: string;
  info: { title: string; version: string; summary?: string; description?: string };
  servers: Server[];
  security?: Record<string, string[]>[];
  tags?: { name: string; description?: string }[];
  paths: Record<string, PathItem>;
  webhooks?: Record<string, PathItem>;
  components?: { schemas?: Record<string, Schema> };
  /** A top-level member that marks a body as a failure under any status. */
  "x-error-member"?: string;
  /** How a webhook is known: the member that names its event, one beside it, any fixed members, and the form of the name. */
  "x-events"?: { field: string; beside: string; envelope?: Record<string, string>; pattern?: string };
  "x-tagGroups"?: { name: string; tags: string[] }[];
  "x-tolerance"?: Tolerance;
}

/** What a provider reads in a request, beyond the plain spelling that its schemas give. */
export interface Tolerance {
  /** A form stands for a JSON body. */
  forms?: boolean;
  /** Text stands for a number, a whole number for text, and 1, 0 and their like for a flag. */
  looseScalars?: boolean;
  /** `[]` stands for an empty object, as PHP writes it. */
  emptyListAsObject?: boolean;
  /** The case of a field's name does not matter. */
  anyCase?: boolean;
  /** Which of null, `""` and 0 mean that a field was left out, where its schema gives them no meaning. */
  unset?: unknown[];
}

export type Environment = "sandbox" | "production";
export type Evidence = "recorded" | "published" | "inferred";
export type Method = "get" | "put" | "post" | "patch" | "delete";
export type MaybeRef<T> = T | { $ref: string };

export interface Server {
  url: string;
  "x-environments": Environment[];
}

export type PathItem = { [M in Method]?: OperationObject } & { parameters?: MaybeRef<Parameter>[] };

export interface OperationObject {
  operationId: string;
  summary: string;
  description?: string;
  deprecated?: boolean;
  tags: string[];
  externalDocs: { url: string };
  servers?: Server[];
  security?: Record<string, string[]>[];
  parameters?: MaybeRef<Parameter>[];
  requestBody?: MaybeRef<Body>;
  responses?: Record<string, MaybeRef<Body>>;
  "x-retry"?: RetryClass;
  "x-idempotency-header"?: string;
  /** Marks a POST that changes nothing. */
  "x-read-only"?: boolean;
  /** What to do when the outcome of the call is unknown. It ends the error's message. */
  "x-recovery"?: string;
  "x-pagination"?: Pagination;
  "x-evidence": Evidence;
  "x-quirk"?: string;
  /** The methods of the provider's own SDK that make this call. */
  "x-sdk-methods"?: string[];
  /** Added for the site. */
  "x-codeSamples"?: { lang: string; label: string; source: string }[];
}

export interface Parameter {
  name: string;
  in: "path" | "query" | "header";
  description?: string;
  required?: boolean;
  explode?: boolean;
  schema: Schema;
  example?: unknown;
  "x-set-by-client"?: boolean;
}

/** A request body or a response. */
export interface Body {
  description?: string;
  required?: boolean;
  content?: Record<string, Media>;
}

export interface Media {
  schema: Schema;
  example?: unknown;
  examples?: Record<string, MaybeRef<{ value: unknown }>>;
}

export interface Schema {
  $ref?: string;
  type?: string | string[];
  title?: string;
  description?: string;
  format?: string;
  contentMediaType?: string;
  const?: unknown;
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, Schema>;
  additionalProperties?: boolean | Schema;
  items?: Schema;
  maxItems?: number;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  /** An open vocabulary: a list of values, or a map from each value to its meaning. */
  "x-known-values"?: (string | number)[] | Record<string, string>;
  /** On one kind of request among several: the name of the schema that answers it. */
  "x-reply"?: string;
  /** On a request's body: optional fields that its released type required. */
  "x-once-required"?: string[];
  /** Why this schema cannot list its fields. */
  "x-free-form"?: string;
  "x-quirk"?: string;
  [keyword: string]: unknown;
}

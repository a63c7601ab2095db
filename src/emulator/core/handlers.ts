import type { Upload } from "./upload.js";

type Content<Body> = Body extends { content: infer Types } ? Types[keyof Types] : undefined;
type Success<Responses> = AsSent<Content<Responses[keyof Responses & (200 | 201 | 202 | 204 | "2XX")]>>;
type AsSent<Body> = Body extends Blob ? Upload : Body;

/** A body that the contract does not require reads as `{}` when it is left out. */
type BodyOf<Operation> = Operation extends { requestBody: infer Body }
  ? Content<Body>
  : Operation extends { requestBody?: infer Body }
    ? Partial<Content<Body>>
    : undefined;

type Place<Operation, Name extends string> = Operation extends { parameters: { [Key in Name]?: infer Values } }
  ? NonNullable<Values>
  : never;

/** A request that the contract allows, with each value as the provider reads it. */
export interface Input<Operation = unknown> {
  ids: Place<Operation, "path">;
  query: Place<Operation, "query">;
  body: BodyOf<Operation>;
  headers: Record<string, string | undefined>;
}

export type ReplyOf<Operation> = Operation extends { responses: infer Responses } ? Success<Responses> : never;

/** A reply under another status than the operation's first success. */
export class WithStatus<Body> {
  constructor(
    readonly status: number,
    readonly body: Body,
  ) {}
}

/**
 * Handlers by `operationId`, typed by a provider's generated `operations`. One that refuses throws a `Refusal`, and does
 * so before it changes anything. None waits, so each call sees and leaves a whole state.
 */
export type HandlersOf<Operations, Caller> = {
  [Id in keyof Operations]?: (
    caller: Caller,
    input: Input<Operations[Id]>,
  ) => ReplyOf<Operations[Id]> | WithStatus<ReplyOf<Operations[Id]>>;
};

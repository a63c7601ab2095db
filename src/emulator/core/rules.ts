import type { operations } from "../../../generated/emulator/types.js";
import type { Endpoint } from "../../contract/endpoints.js";
import type { Fault } from "../../contract/fault.js";
import type { Provider } from "../../contract/providers.js";
import type { Input, ReplyOf } from "./handlers.js";
import type { Answer, Incoming } from "./wire.js";
import type { World } from "./world.js";

/** A failure that the core finds, and the provider puts into its own shape. */
export interface Problem {
  kind: "unknown-path" | "wrong-method" | "not-emulated" | "over-limit" | "injected" | "internal";
  status: number;
  message: string;
  /** The operation that was called, if the contract has it. */
  endpoint?: Endpoint;
}

/** Controls by the `operationId` of their routes, in `specs/emulator/`. One that cannot apply throws. */
export type Controls<State> = {
  [Id in keyof operations]?: (state: State, params: Input<operations[Id]>["body"]) => ReplyOf<operations[Id]>;
};

/** The objects of one kind, for the inspector. */
export interface Shelf {
  name: string;
  total: number;
  /** The newest ones, each as the API gives it. `payable` marks those that the `pay` control takes now. */
  objects: { id: string; payable?: boolean; value: object }[];
}

/** All that the core knows of a provider. `Caller` is whom its handlers act for, such as an account. */
export interface Rules<State, Caller> {
  provider: Provider;
  /** The state at the start, and after a reset. */
  start(world: World): State;
  /**
   * What stands before each operation: credentials, signatures and replays. It throws a `Refusal`, or answers. `proceed`
   * judges the request by the contract and runs its handler, and gives a refusal as an answer like any other.
   */
  gateway(state: State, call: { request: Incoming; endpoint: Endpoint }, proceed: (caller: Caller) => Answer): Answer;
  handlers: Record<string, ((caller: Caller, input: never) => unknown) | undefined>;
  /** The provider's refusal of a request that breaks the contract. */
  refuse(faults: Fault[], call: { endpoint: Endpoint; body: unknown }): { status: number; body: unknown };
  explain(problem: Problem): { status: number; body: unknown };
  controls: Controls<State>;
  /** Answers a request for a page, a script or one of their own routes, and leaves any other. */
  page(state: State, request: Incoming): Answer | undefined | Promise<Answer | undefined>;
  inspect(state: State, count: number): Shelf[];
}

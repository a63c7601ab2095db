import type { components } from "../../../generated/emulator/types.js";

export type ControlSchemas = components["schemas"];

/** How far to move the clock. The parts add up. */
export type Duration = ControlSchemas["Duration"];
/** A failure to put in the way of the next calls to one operation. */
export type NetworkFault = ControlSchemas["NetworkFault"];
/** One attempt to deliver a webhook. */
export type Delivery = ControlSchemas["Delivery"];
/** One call to the emulated API. It holds no credential, query or body. */
export type LoggedCall = ControlSchemas["LoggedCall"];

export type WebhookHandler = (request: Request) => Response | Promise<Response>;

export type WebhookOptions = {
  /** Repeats and reorders deliveries by the seed, as the providers may. The default is false. */
  disorder?: boolean;
} & ({ handler: WebhookHandler; url?: undefined } | { url: string; handler?: undefined });

export interface EmulatorOptions {
  /** A whole number. The same seed, `now` and calls give the same ids and bodies. The default is a random one. */
  seed?: number;
  /** The time at which the clock stands still, as a `Date` or in ISO 8601. Without it the clock runs. */
  now?: Date | string;
  /** Where webhooks go. */
  webhook?: WebhookOptions;
  /** Hears of each call to the API. What it throws is ignored. */
  onCall?: (call: LoggedCall) => void;
  /** Hears of each attempt to deliver a webhook. What it throws is ignored. */
  onDelivery?: (delivery: Delivery) => void;
}

export interface ListenOptions {
  /** The default is 0, which picks a free one. */
  port?: number;
  /** The address to bind. The default is 127.0.0.1. Whoever can reach another one can use the controls. */
  host?: string;
}

export interface EmulatorServer {
  /** Pass it as `baseUrl`. The inspector is at `/_emulator/`. */
  url: string;
  close(): Promise<void>;
}

/** What every provider's emulator has. */
export interface Emulator {
  /** The whole emulator. It ignores the origin, so it also serves as a stubbed global `fetch` or an MSW handler. */
  fetch(input: Request | string | URL, init?: RequestInit): Promise<Response>;
  /** Serves the same state over HTTP. */
  listen(options?: ListenOptions): Promise<EmulatorServer>;
  readonly clock: {
    now(): Date;
    /** Runs what falls due in order, each at its own time, and resolves once their webhooks were tried. */
    advance(duration: Duration): Promise<void>;
  };
  readonly faults: {
    /** @throws {EmulatorError} if the operation is not emulated, or the fault is malformed. */
    add(fault: NetworkFault): void;
    /** Drops the faults that no call has met yet. */
    clear(): void;
  };
  readonly webhooks: {
    /** Resolves once each webhook that is due has been tried. An API call is answered before its webhooks go out. */
    flush(): Promise<void>;
    /** The attempts so far, oldest first. */
    readonly deliveries: Delivery[];
    /** Sends an event once more, by the `id` of one of its deliveries. */
    resend(id: string): Promise<void>;
  };
  /** Goes back to the start: the same seed and time, and no objects, faults or logs. Servers keep listening. */
  reset(): void;
}

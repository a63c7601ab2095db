import { requestCatalogOf } from "../../contract/request-side.js";
import { DAY, HOUR, MINUTE, SECOND } from "./clock.js";
import { EmulatorError } from "./errors.js";
import { LIMITS } from "./limits.js";
import type { Controls, Rules } from "./rules.js";
import type { Duration, NetworkFault } from "./types.js";
import type { World } from "./world.js";

/** How many objects of each kind, calls and deliveries the inspector gets. */
const SHOWN = 50;

/** The controls that each provider has, but for `clock.advance` and `emulator.reset`, which are the engine's. */
export function commonControls<State, Caller>(rules: Rules<State, Caller>, world: World): Controls<State> {
  return {
    "clock.get": () => timeOf(world),
    "faults.add"(_, fault) {
      checkFault(rules, fault);
      world.faults.add(fault);
      return {};
    },
    "faults.clear"() {
      world.faults.clear();
      return {};
    },
    "webhooks.flush": () => ({}),
    "webhooks.listDeliveries": () => ({ items: world.deliveries.latest() }),
    "webhooks.resend"(_, { id }) {
      world.deliveries.resend(id);
      return {};
    },
    "emulator.inspect": (state) => ({
      provider: rules.provider,
      ...timeOf(world),
      shelves: rules.inspect(state, SHOWN) as never,
      calls: world.calls.latest(SHOWN),
      deliveries: world.deliveries.latest(SHOWN),
      faults: world.faults.pending,
    }),
  };
}

export function timeOf({ clock }: World): { now: string } {
  return { now: new Date(clock.now()).toISOString() };
}

export function millisecondsOf({ days = 0, hours = 0, minutes = 0, seconds = 0 }: Duration): number {
  const ms = Math.round(days * DAY + hours * HOUR + minutes * MINUTE + seconds * SECOND);
  if (ms <= LIMITS.advanceYears * 366 * DAY) return ms;
  throw new EmulatorError(`One advance can be ${LIMITS.advanceYears} years at most.`);
}

function checkFault<State, Caller>(
  { provider, handlers }: Rules<State, Caller>,
  { operationId, kind, status }: NetworkFault,
): void {
  if (!Object.hasOwn(handlers, operationId)) {
    const isKnown = requestCatalogOf(provider).operations.some(({ id }) => id === operationId);
    const cause = isKnown ? "is not emulated" : `is not an operationId of ${provider}`;
    throw new EmulatorError(`${JSON.stringify(operationId.slice(0, 100))} ${cause}, so no call would meet this fault.`);
  }
  if (status === undefined || kind === "refuse" || (kind === "fail-after" && status >= 500)) return;
  throw new EmulatorError(kind === "fail-after" ? "fail-after takes a status from 500." : `${kind} takes no status.`);
}

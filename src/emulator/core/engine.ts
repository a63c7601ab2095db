import { commonControls, millisecondsOf, timeOf } from "./common-controls.js";
import { checkControl } from "./control-contract.js";
import { answerRoute, isControlPath, refuseStranger } from "./control-routes.js";
import type { Hangs } from "./deliveries.js";
import { Dispatcher } from "./dispatch.js";
import { EmulatorError, reasonOf } from "./errors.js";
import type { Settings } from "./options.js";
import type { Controls, Rules } from "./rules.js";
import type { Duration } from "./types.js";
import type { Incoming, Outcome } from "./wire.js";
import { World } from "./world.js";

type ControlId = keyof Controls<unknown>;

/** All that a reset replaces. */
interface Life<State, Caller> {
  world: World;
  state: State;
  dispatcher: Dispatcher<State, Caller>;
  controls: Controls<State>;
  /** The advance that is under way or waiting. They take turns. */
  advancing: Promise<unknown>;
}

/** How a request reached the emulator. */
export interface Arrival {
  /** The origin for links in what the request makes. */
  origin: string;
  boundToLoopback: boolean;
}

/** These only read, so they do not wait for a slow webhook. */
const READS: string[] = ["clock.get", "emulator.inspect", "emulator.getSample", "webhooks.listDeliveries"];

/** One emulator: a provider's rules, their state, and the ways in. */
export class Engine<State = unknown, Caller = unknown> {
  /** The `baseUrl` of calls in process. No resolver knows the name, so nothing that is sent to it leaves the machine. */
  readonly baseUrl: string;
  #life: Life<State, Caller>;

  constructor(
    private readonly rules: Rules<State, Caller>,
    private readonly settings: Settings,
  ) {
    this.baseUrl = `http://${rules.provider}.emulator.invalid`;
    this.#life = this.#begin(this.baseUrl);
  }

  get world(): World {
    return this.#life.world;
  }

  get state(): State {
    return this.#life.state;
  }

  reset(): void {
    this.world.stop();
    this.#life = this.#begin(this.world.origin);
  }

  async handle(request: Incoming, { origin, boundToLoopback }: Arrival): Promise<Outcome> {
    const { world, state, dispatcher } = this.#life;
    const isControl = isControlPath(request.url);
    const refusal = isControl && refuseStranger(request, boundToLoopback);
    if (refusal) return refusal;
    world.origin = origin;
    world.clock.catchUp();
    const page = await this.rules.page(state, request);
    if (page) return page;
    if (!isControl) return dispatcher.dispatch(request);
    return answerRoute(request, (id) => (this.#has(id) ? (params) => this.control(id, params) : undefined));
  }

  /** Applies a control at once, and resolves to a copy of its result after its webhooks were tried. */
  async control<Result>(id: ControlId, params: unknown = {}): Promise<Result> {
    if (id === "clock.advance") return (await this.#advance(params)) as Result;
    const { world } = this;
    const result = this.apply<Result>(id, params);
    if (!READS.includes(id)) await world.deliveries.flush();
    return result;
  }

  /** Applies a control, and leaves its webhooks to go out afterwards. */
  apply<Result>(id: ControlId, params: unknown = {}): Result {
    checkControl(id, params);
    const { world, state, controls } = this.#life;
    world.clock.catchUp();
    try {
      return JSON.parse(JSON.stringify(controls[id]?.(state, params as never)));
    } catch (error) {
      throw new EmulatorError(reasonOf(error));
    }
  }

  #has(id: string): id is ControlId {
    return id === "clock.advance" || id in this.#life.controls;
  }

  async #advance(duration: unknown): Promise<{ now: string }> {
    checkControl("clock.advance", duration);
    const ms = millisecondsOf(duration as Duration);
    const life = this.#life;
    const { clock, deliveries } = life.world;
    const hangs: Hangs = new Map();
    const turn = life.advancing.then(() => clock.advance(ms, () => deliveries.flush(hangs)));
    life.advancing = turn.catch(() => {});
    await turn;
    return timeOf(life.world);
  }

  #begin(origin: string): Life<State, Caller> {
    const { rules } = this;
    const world = new World(this.settings, origin);
    const state = rules.start(world);
    const controls: Controls<State> = {
      ...commonControls(rules, world),
      ...rules.controls,
      "emulator.reset": () => {
        this.reset();
        return {};
      },
    };
    return { world, state, controls, dispatcher: new Dispatcher(rules, world, state), advancing: Promise.resolve() };
  }
}

import { type Cancel, SECOND } from "../core/clock.js";
import type { Target } from "../core/post.js";
import type { Random } from "../core/random.js";
import { Table } from "../core/table.js";
import type { World } from "../core/world.js";
import { refuse, refuseUnknownId } from "./refuse.js";

/** Razorpay's times are Unix seconds, and so are these. */
export const MINUTES = 60;
export const HOURS = 60 * MINUTES;
export const DAYS = 24 * HOURS;

/** What the emulator holds of one object: what the API shows, and beside it whatever else its rules need. */
export interface Row<Entity extends { id: string } = { id: string }> {
  entity: Entity;
}

/** One kind of object. Each resource declares its own, and each account has a table for it. */
export interface Kind<Of extends Row = Row> {
  /** In the plural, for the inspector. */
  name: string;
  /** What its ids start with, before the underscore. */
  prefix: string;
  /** The refusal of an unknown id, where it is not the usual one. */
  unknown?: string;
  /** Only carries the type of the rows. */
  row?: Of;
}

/** A place that an account's events go to. */
export interface Subscriber {
  target: Target;
  /** Without one, its events are not signed. */
  secret?: string;
  wants(event: string): boolean;
  /** Hears that an event has failed for 24 hours. */
  onGiveUp?(): void;
}

/** One merchant's keys and objects. */
export class Account {
  readonly subscribers: Subscriber[] = [];
  readonly #tables = new Map<Kind, Table<Row>>();
  readonly #parts = new Map<unknown, unknown>();

  constructor(
    readonly world: World,
    readonly id: string,
    readonly keyId: string,
    readonly keySecret: string,
  ) {}

  /** Its id without the prefix, as some objects give it. */
  get bareId(): string {
    return this.id.slice("acc_".length);
  }

  get random(): Random {
    return this.world.random;
  }

  get now(): number {
    return Math.floor(this.world.clock.now() / SECOND);
  }

  /** Runs a task at a time in Unix seconds. */
  at(time: number, task: () => void): Cancel {
    return this.world.clock.at(time * SECOND, task);
  }

  newId({ prefix }: Pick<Kind, "prefix">): string {
    return [prefix, this.random.text(14)].filter(Boolean).join("_");
  }

  table<Of extends Row>(kind: Kind<Of>): Table<Of> {
    if (!this.#tables.has(kind)) this.#tables.set(kind, new Table());
    return this.#tables.get(kind) as Table<Of>;
  }

  /** The tables that hold anything. */
  tables(): [Kind, Table<Row>][] {
    return [...this.#tables].filter(([, table]) => table.size > 0);
  }

  /** State that is no table, such as an index. `Part` is made once for each account. */
  part<Part>(Part: new (account: Account) => Part): Part {
    if (!this.#parts.has(Part)) this.#parts.set(Part, new Part(this));
    return this.#parts.get(Part) as Part;
  }

  add<Of extends Row>(kind: Kind<Of>, row: Of): Of {
    return this.table(kind).add(row.entity.id, row);
  }

  /** The object with an id. Any other id is refused. */
  find<Of extends Row>(kind: Kind<Of>, id: string): Of {
    const row = this.table(kind).get(id);
    if (row) return row;
    requireId(kind, id);
    return refuseUnknownId(kind.unknown);
  }
}

/** Refuses an id that is not the kind's prefix and 14 letters or digits. */
export function requireId({ prefix }: Pick<Kind, "prefix">, id: string): void {
  if (!new RegExp(`^${prefix && `${prefix}_`}[0-9A-Za-z]{14}$`).test(id))
    refuse(`${id.slice(0, 100)} is not a valid id`);
}

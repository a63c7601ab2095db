import type { ApiStore } from "../../../generated/revenue-monster/schemas.js";
import { SECOND } from "../core/clock.js";
import { Table } from "../core/table.js";
import type { World } from "../core/world.js";
import type { Checkout, Customer, Grant, Movement, Transaction } from "./records.js";
import { quoted, refuse } from "./refuse.js";
import type { Nonces } from "./signed-requests.js";
import type { QuickPayFailure, RevenueMonsterEmulator } from "./types.js";

/** The emulator's state: one merchant, for whom each client acts. */
export class Merchant {
  /** These ids depend on the seed alone, so that a reset keeps them though the clock runs. */
  readonly sample: RevenueMonsterEmulator["sample"];
  readonly userId: string;
  readonly createdAt: string;

  /** Each client's secret, by its id. */
  readonly clients = new Map<string, string>();
  readonly accessTokens = new Map<string, Grant>();
  readonly refreshTokens = new Map<string, Grant>();
  readonly nonces: Nonces = new Map();

  readonly stores = new Table<ApiStore>();
  readonly checkouts = new Table<Checkout>();
  readonly transactions = new Table<Transaction>();
  readonly customers = new Table<Customer>();
  /** What each order id was used for. */
  readonly orders = new Map<string, { checkout?: Checkout; transaction?: Transaction }>();
  /** By the day in UTC, as YYYY-MM-DD. */
  readonly movements = new Map<string, Movement[]>();
  readonly usedAuthCodes = new Set<string>();
  /** What the next quick pays answer with, in turn. */
  readonly quickPayFailures: QuickPayFailure[] = [];
  readonly #ids = new Set<string>();

  constructor(readonly world: World) {
    const fixedId = (): string => `1${world.random.digits(18)}`;
    this.sample = { merchantId: fixedId(), storeId: fixedId() };
    this.userId = fixedId();
    this.createdAt = this.now;
  }

  get now(): string {
    return timestampOf(this.world.clock.now());
  }

  /** Most of Revenue Monster's ids read as a Unix time in nanoseconds. */
  newId(): string {
    const id = `${Math.floor(this.world.clock.now() / SECOND)}${this.world.random.digits(9)}`;
    // On a still clock only nine digits tell ids apart, so a long test would draw one twice.
    if (this.#ids.has(id)) return this.newId();
    this.#ids.add(id);
    return id;
  }

  /** A transaction's id starts with its time, as YYMMDDhhmmss. */
  newTransactionId(): string {
    return this.now.replace(/\D/g, "").slice(2) + this.world.random.digits(12);
  }

  store(id: string): ApiStore {
    const hint = `The one that exists from the start, sample.storeId, is ${this.sample.storeId}.`;
    return this.stores.get(id) ?? refuse("STORE_NOT_FOUND", `No store has the id ${quoted(id)}. ${hint}`);
  }
}

/** A time as Revenue Monster writes it: in UTC, to the second. */
export function timestampOf(time: number): string {
  return new Date(time).toISOString().replace(/\.\d+/, "");
}

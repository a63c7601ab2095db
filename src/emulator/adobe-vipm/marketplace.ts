import type { ApiDeployment } from "../../../generated/adobe-vipm/schemas.js";
import type { operations } from "../../../generated/adobe-vipm/types.js";
import type { HandlersOf } from "../core/handlers.js";
import { Table } from "../core/table.js";
import type { World } from "../core/world.js";
import { type Day, dayOf, timestampOf } from "./calendar.js";
import { Credentials } from "./credentials.js";
import type { CustomerRow, OrderRow, ResellerRow, SubscriptionRow } from "./records.js";
import { type Code, refuse } from "./refuse.js";
import { Replays } from "./replays.js";
import type { OrderFailureStatus } from "./types.js";

export type Handlers = HandlersOf<operations, Marketplace>;

/** The emulator's state: one distributor, for whom every client id acts. */
export class Marketplace {
  readonly credentials: Credentials;
  readonly replays: Replays;
  readonly resellers = new Table<ResellerRow>();
  readonly customers = new Table<CustomerRow>();
  readonly deployments = new Table<ApiDeployment>();
  readonly orders = new Table<OrderRow>();
  readonly subscriptions = new Table<SubscriptionRow>();
  /** How the next orders are to end. */
  readonly comingFailures: OrderFailureStatus[] = [];

  constructor(
    readonly world: World,
    readonly distributorId: string,
  ) {
    this.credentials = new Credentials(world);
    this.replays = new Replays(world.clock);
  }

  get today(): Day {
    return dayOf(this.world.clock.now());
  }

  get timestamp(): string {
    return timestampOf(this.world.clock.now());
  }

  /** Ten digits that no row of the table has. */
  newId<Row>(table: Table<Row>): string {
    const id = this.world.random.digits(10);
    return table.get(id) ? this.newId(table) : id;
  }

  reseller(id: string): ResellerRow {
    return this.resellers.get(id) ?? refuse("1115");
  }

  /** A call for one order or subscription has a code of its own for an unknown customer. */
  customer(id: string, code: Code = "1116"): CustomerRow {
    return this.customers.get(id) ?? refuse(code);
  }
}

import type { ApiPlan } from "../../../generated/razorpay/schemas.js";
import type { Kind, Row } from "./account.js";
import type { Span } from "./calendar.js";
import { addItem } from "./items.js";
import { listOf } from "./lists.js";
import { notesOf } from "./notes.js";
import { refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

export interface PlanRow extends Row<ApiPlan> {
  span: Span;
  /** How many of its cycles fit into the hundred years that a subscription can last. */
  mostCycles: number;
}

export const PLANS: Kind<PlanRow> = { name: "Plans", prefix: "plan" };

const PERIODS = {
  daily: { days: 1, months: 0, inAYear: 365 },
  weekly: { days: 7, months: 0, inAYear: 52 },
  monthly: { days: 0, months: 1, inAYear: 12 },
  quarterly: { days: 0, months: 3, inAYear: 4 },
  yearly: { days: 0, months: 12, inAYear: 1 },
};

export const plans: Resource = {
  handlers: {
    "plans.create"(account, { body: { period, interval, item, notes } }) {
      const { days, months, inAYear } = PERIODS[period];
      const mostCycles = Math.floor((100 * inAYear) / interval);
      if (period === "daily" && interval < 7) refuse("The interval must be at least 7.", { field: "interval" });
      if (mostCycles === 0) refuse(`The interval may not be greater than ${100 * inAYear}.`, { field: "interval" });
      const planItem = addItem(account, "plan", item);
      const entity: ApiPlan = {
        id: account.newId(PLANS),
        entity: "plan",
        interval,
        period,
        item: planItem,
        notes: notesOf(notes),
        created_at: account.now,
      };
      account.add(PLANS, { entity, span: { days: days * interval, months: months * interval }, mostCycles });
      return entity;
    },

    "plans.get": (account, { ids }) => account.find(PLANS, ids.plan_id).entity,

    "plans.list": (account, { query }) => listOf(account.table(PLANS).rows, query),
  },
};

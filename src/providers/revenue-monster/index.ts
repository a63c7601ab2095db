export type * from "../../../generated/revenue-monster/schemas.js";
export * from "../../runtime/public.js";
export type { SignedWebhook, WebhookInput } from "../../runtime/webhook-types.js";
export { createRevenueMonster, type RevenueMonsterClient, type RevenueMonsterOptions } from "./client.js";
export { signWebhook, verifyWebhook } from "./webhooks.js";

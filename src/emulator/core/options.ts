import type { Target } from "./post.js";
import type { EmulatorOptions, WebhookOptions } from "./types.js";
import { isWebUrl } from "./wire.js";

/** An emulator's options, once they are checked. */
export interface Settings extends Pick<EmulatorOptions, "onCall" | "onDelivery"> {
  seed: number;
  /** Where a still clock starts. */
  start: number | undefined;
  target: Target | undefined;
  disorder: boolean;
}

const NAMES = ["seed", "now", "webhook", "onCall", "onDelivery"];

/** What a handler sees as the URL of its `Request`. */
const HANDLER_URL = "http://localhost/webhook";

/** `own` names the options that only this provider has. A misspelt option is an error, as it would do nothing. */
export function settingsOf(options: EmulatorOptions, own: string[] = []): Settings {
  if (typeof options !== "object" || options === null) throw new TypeError("The emulator's options must be an object");
  const known = [...NAMES, ...own];
  const stray = Object.keys(options).find((name) => !known.includes(name));
  if (stray) throw new TypeError(`The emulator has no option ${JSON.stringify(stray)}. It has ${known.join(", ")}.`);
  const { seed = Math.floor(Math.random() * 2 ** 53), now, webhook, onCall, onDelivery } = options;
  if (!Number.isSafeInteger(seed)) throw new TypeError("seed must be a whole number");
  for (const [name, value] of Object.entries({ onCall, onDelivery })) {
    if (value !== undefined && typeof value !== "function") throw new TypeError(`${name} must be a function`);
  }
  return {
    seed,
    start: now === undefined ? undefined : timeOf(now),
    target: webhook === undefined ? undefined : targetOf(webhook),
    disorder: webhook?.disorder === true,
    onCall,
    onDelivery,
  };
}

function timeOf(now: Date | string): number {
  // A Date can come from another realm, as under Jest.
  const time = typeof now === "string" ? parseIso(now) : now?.getTime?.();
  if (time >= Date.UTC(2000, 0) && time < Date.UTC(2100, 0)) return time;
  throw new TypeError('now must be a Date or ISO text such as "2026-01-15T10:00:00Z", in the years 2000 to 2099');
}

/** A time with no zone is in UTC, so that it is the same on every machine. */
function parseIso(text: string): number {
  const [, day = "", time = "T00:00", zone = "Z"] =
    /^(\d{4}-\d\d-\d\d)(?:(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  // Date.parse takes 30 February for a day in March.
  return new Date(day).getUTCDate() === Number(day.slice(8)) ? Date.parse(day + time + zone) : Number.NaN;
}

function targetOf(webhook: WebhookOptions): Target {
  const { handler, url } = webhook ?? {};
  if (typeof handler === "function" && url === undefined) return { url: HANDLER_URL, handler };
  if (handler !== undefined || url === undefined)
    throw new TypeError("webhook needs a handler function or a url, not both");
  if (isWebUrl(url)) return { url: new URL(url).href, fromOwner: true };
  throw new TypeError("webhook.url must be an http or https URL");
}

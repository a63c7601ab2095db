import type { NextStep } from "./errors.js";
import type { Meaning } from "./meaning.js";
import { isWrite, type Operation } from "./operation.js";

/** What stays the same through a call. */
export interface Rules {
  operation: Operation;
  maxRetries: number;
  /** Whether the provider replays whatever it once answered to a key, errors too. */
  replays: boolean;
  /** Whether the caller chose the key, and so may be repeating an earlier call. */
  ownKey: boolean;
}

/** What a call's failed attempts add up to. */
export interface History {
  retries: number;
  renewedToken: boolean;
  outcomeUnknown: boolean;
}

export const NO_HISTORY: History = { retries: 0, renewedToken: false, outcomeUnknown: false };

/** One failed attempt. */
export interface Setback {
  meaning: Meaning;
  /** Whether it was the request for an access token that failed. */
  authenticating: boolean;
  answered: boolean;
  hadToken: boolean;
}

export interface Decision extends History {
  /** What the client does now: send again with a new token, send again after a wait, or give up. */
  action: "renew" | "resend" | "stop";
  /** What the caller should do, if the call ends here. */
  nextStep: NextStep;
  /** Whether the key would only fetch the same failure again. */
  keySpent: boolean;
}

const PASSING: Meaning[] = ["unsent", "rate-limit", "busy", "in-doubt"];
const MAY_HAVE_ACTED: Meaning[] = ["in-doubt", "unexpected"];
/** These come from a gateway that does not look at the key, so they say nothing about earlier calls with it. */
const AT_THE_GATE: Meaning[] = ["rate-limit", "token", "credentials"];

/** Says what a failed attempt means for its call, and what comes next. */
export function decide(rules: Rules, history: History, setback: Setback): Decision {
  const { operation, maxRetries, replays, ownKey } = rules;
  const { meaning, authenticating, answered, hadToken } = setback;
  const wrote = isWrite(operation) && !authenticating;
  const outcomeUnknown = history.outcomeUnknown || (wrote && MAY_HAVE_ACTED.includes(meaning));
  const keySpent = replays && answered && !authenticating;
  // A new key makes a new write, so it gives no cover for what the old one may have done.
  const needsNewKey = keySpent && operation.retry === "keyed";
  const repeatIsHarmless = operation.retry !== "never" && !needsNewKey;
  const isPassing = PASSING.includes(meaning);

  let nextStep: NextStep = isPassing ? "retry" : "correct";
  if (outcomeUnknown && !(isPassing && repeatIsHarmless)) nextStep = "look-up";
  if (wrote && meaning === "done-before") nextStep = "look-up";
  if (needsNewKey && ownKey && AT_THE_GATE.includes(meaning)) nextStep = "look-up";

  const stop: Decision = { ...history, outcomeUnknown, nextStep, keySpent, action: "stop" };
  if (needsNewKey && outcomeUnknown) return stop;
  // The caller's own key is never swapped: a later repeat under it would know nothing of the new one. It is worth one
  // more try with a new token, since the worst that can come of that is the same refusal.
  const keepsKey = needsNewKey && ownKey;
  if (meaning === "token" && hadToken && !history.renewedToken)
    return { ...stop, action: "renew", renewedToken: true, keySpent: keySpent && !keepsKey };
  if (keepsKey) return stop;
  // Only the provider's code says that a busy refusal did nothing. With no key behind it, the repeat is left to the caller.
  if (wrote && operation.retry === "never" && meaning === "busy") return stop;
  if (nextStep !== "retry" || history.retries >= maxRetries) return stop;
  return { ...stop, action: "resend", retries: history.retries + 1 };
}

import type { Failure } from "./attempt.js";
import type { Decision } from "./decide.js";
import type { Complaint, Dialect } from "./dialect.js";
import { ApiError, type CallError, ConnectionError, TimeoutError } from "./errors.js";
import type { CallKey } from "./idempotency.js";
import { textAt } from "./json.js";
import type { Operation } from "./operation.js";
import type { Redactor } from "./redact.js";
import { retryAfter } from "./timing.js";

export interface Situation {
  dialect: Dialect;
  operation: Operation;
  key: CallKey;
  decision: Decision;
  /** Whether it was the request for an access token that failed. */
  authenticating: boolean;
  requestId?: string;
  redactor: Redactor;
}

/** Makes the error for a failed call. Its message says what happened, then what to do. */
export function explain(failure: Failure, situation: Situation): CallError {
  const { dialect, operation, key, decision, authenticating, redactor } = situation;
  const { nextStep, outcomeUnknown, keySpent } = decision;
  const clean = (text: string | undefined): string | undefined => text && redactor.text(text);
  const details = {
    operationId: operation.id,
    nextStep,
    outcomeUnknown,
    // A caller who retried under a spent key would get this same failure replayed.
    idempotencyKey: keySpent && nextStep === "retry" ? undefined : key.value,
    requestId: clean(situation.requestId),
  };
  const opening = `${operation.id} failed${authenticating ? " to get an access token" : ""}`;
  const say = (what: string): string => {
    const line = redactor
      .text(what)
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim()
      .slice(0, 400);
    return `${opening}: ${line.replace(/\.$/, "")}. ${advise(failure, situation).filter(Boolean).join(" ")}`;
  };

  if (!failure.reply) {
    const cause = redactor.cause(failure.cause);
    const paths = ["cause.message", "cause.code", "message", "code"];
    const why = paths.map((path) => textAt(cause, path)).find(Boolean) ?? "the connection failed";
    const isTimeout = failure.kind === "timeout";
    let what = isTimeout ? `${dialect.name} sent ${why}` : `no complete response came from ${dialect.name} (${why})`;
    if (failure.meaning === "unsent") what = `could not reach ${dialect.name} (${why})`;
    return new (isTimeout ? TimeoutError : ConnectionError)(say(what), { ...details, cause });
  }
  const { status, headers, body } = failure.reply;
  const complaint: Complaint = failure.kind === "refused" ? failure.complaint : {};
  const { code, description, field, reason, details: more = [] } = complaint;
  const words = failure.kind === "garbled" ? "the body is not the promised JSON" : description;
  const said = `${code ? ` ${code}` : ""}${words && words !== code ? `: ${words}` : ""}${more.length > 0 ? ` (${more.join(", ")})` : ""}`;
  // A token reply that was cut short can still hold the token.
  const withheld = failure.kind === "garbled" && (authenticating || operation.tokenService);
  return new ApiError(say(`${dialect.name} answered ${status}${said}`), {
    ...details,
    status,
    code: clean(code),
    description: clean(description),
    field: clean(field),
    reason: clean(reason),
    body: withheld ? undefined : redactor.value(body, dialect.echoMember),
    headers: redactor.headers(headers),
  });
}

/** The sentences that spell out the error's `nextStep`. */
function advise(failure: Failure, situation: Situation): (string | false | undefined)[] {
  const { operation, key, decision } = situation;
  const { nextStep, outcomeUnknown, keySpent } = decision;
  const newKey = "This key is spent, so use a new one.";
  if (nextStep === "correct") return [howToCorrect(failure, situation), keySpent && key.isOwn && newKey];
  if (nextStep === "retry" && !outcomeUnknown) return [whenToRetry(failure), keySpent && key.isOwn && newKey];
  if (nextStep === "retry") {
    const how =
      operation.retry === "keyed" ? "Repeat it only with this error's idempotencyKey." : "It is safe to repeat.";
    return ["It may have taken effect.", how, operation.recovery];
  }
  return [
    outcomeUnknown && "It may have taken effect.",
    failure.meaning === "done-before" && "An earlier request may have done this already.",
    keySpent && "This key is spent. Use a new one only if no call with it took effect.",
    operation.recovery ?? "Find out whether it did before you send anything like it.",
  ];
}

function howToCorrect({ meaning, reply }: Failure, { authenticating, key, decision }: Situation): string {
  const status = reply?.status ?? 0;
  if (status === 501) return "This server does not offer the operation.";
  if (status === 407) return "Check the proxy's user name and password.";
  if (status >= 300 && status < 400) return "Check baseUrl and any proxy on the way. Redirects are not followed.";
  if (meaning === "unexpected") return "Check the request, baseUrl and any proxy on the way.";
  if (meaning !== "token" && meaning !== "credentials" && !authenticating)
    return "Correct the request before you send it again.";
  // An earlier call with the caller's key may have got further than this one.
  const keepKey = key.isOwn && !decision.keySpent ? " Keep the idempotencyKey when you send it again." : "";
  return `Check the credentials and their environment.${keepKey}`;
}

function whenToRetry({ kind, meaning, reply }: Failure): string {
  if (meaning === "unsent") return "Nothing was sent. Check the address, the network and any proxy, then try again.";
  if (kind === "timeout") return "Try again, or raise timeoutMs.";
  if (kind === "lost") return "Check the network, then try again.";
  if (retryAfter(reply?.headers) > 0) return "Wait as long as the Retry-After header says, then try again.";
  return "Try again later.";
}

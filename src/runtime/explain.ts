import type { Failure } from "./attempt.js";
import type { Dialect } from "./dialect.js";
import { ApiError, type CallError, ConnectionError, TimeoutError } from "./errors.js";
import { textAt } from "./json.js";
import type { Operation } from "./operation.js";
import type { Redactor } from "./redact.js";

export interface Situation {
  dialect: Dialect;
  operation: Operation;
  idempotencyKey?: string;
  outcomeUnknown: boolean;
  /** Whether it was the request for an access token that failed. */
  authenticating: boolean;
  redactor: Redactor;
}

/** Makes the error for a failed call. Its message says what happened, then what to do. */
export function explain(failure: Failure, situation: Situation): CallError {
  const { dialect, operation, idempotencyKey, outcomeUnknown, authenticating, redactor } = situation;
  const details = { operationId: operation.id, idempotencyKey, outcomeUnknown };
  const opening = `${operation.id} failed${authenticating ? " to get an access token" : ""}`;
  const say = (what: string): string => {
    const line = redactor
      .text(what)
      .replace(/[\s\p{Cc}]+/gu, " ")
      .slice(0, 400);
    return `${opening}: ${line.replace(/\.$/, "")}. ${advise(failure, situation)}`;
  };

  if (!failure.reply) {
    const cause = redactor.cause(failure.cause);
    const reason = textAt(cause, "cause.message") ?? textAt(cause, "message") ?? "the connection failed";
    if (failure.kind === "timeout")
      return new TimeoutError(say(`${dialect.name} sent ${reason}`), { ...details, cause });
    return new ConnectionError(say(`no complete response came from ${dialect.name} (${reason})`), {
      ...details,
      cause,
    });
  }
  const { status, headers, body } = failure.reply;
  const { code, description } =
    failure.kind === "refused"
      ? failure.complaint
      : { code: undefined, description: "the body is not the promised JSON" };
  // A token reply that was cut short can still hold the token.
  const withheld = failure.kind === "garbled" && (authenticating || operation.tokenService);
  return new ApiError(
    say(`${dialect.name} answered ${status}${code ? ` ${code}` : ""}${description ? `: ${description}` : ""}`),
    {
      ...details,
      status,
      code: code && redactor.text(code),
      body: withheld ? undefined : redactor.value(body, dialect.echoMember),
      headers: redactor.headers(headers),
    },
  );
}

function advise({ kind, status = 0 }: Failure, situation: Situation): string {
  const { operation, outcomeUnknown, authenticating } = situation;
  if (outcomeUnknown) {
    const repeat = operation.retry === "keyed" ? "Repeat it only with this error's idempotencyKey." : undefined;
    const check = operation.retry === "safe" ? "It is safe to repeat." : "Check whether it did before you repeat it.";
    return `It may have taken effect. ${[repeat, operation.recovery].filter(Boolean).join(" ") || check}`;
  }
  if (situation.dialect.replayHeader && operation.keyHeader && !authenticating && (status === 429 || status === 401)) {
    return `This key is spent. Use a new one only if no earlier call with it took effect. ${operation.recovery ?? ""}`;
  }
  if (kind === "timeout") return "Try again, or raise timeoutMs.";
  if (kind === "lost") return "Check the network, then try again.";
  if (status === 429) return "Wait as long as the Retry-After header says, then try again.";
  if (status >= 500) return "Try again later.";
  if (status < 400) return "Check baseUrl and any proxy on the way. Redirects are not followed.";
  if (status === 401 || status === 403 || authenticating) return "Check the credentials and their environment.";
  return "Correct the request before you send it again.";
}

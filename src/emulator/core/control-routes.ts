import { segmentsOf } from "../../contract/router.js";
import { parseJson } from "../../runtime/json.js";
import { controlAt } from "./control-contract.js";
import { reasonOf } from "./errors.js";
import { LIMITS } from "./limits.js";
import { type Answer, type Incoming, isLoopback, jsonAnswer } from "./wire.js";

export function isControlPath({ pathname }: URL): boolean {
  return segmentsOf(pathname)[0] === "_emulator";
}

/**
 * Keeps other sites' pages away from the controls. A browser names such a page in `Origin`. A page that has pointed its
 * own host name at this machine shows in `Host`.
 */
export function refuseStranger({ url, headers }: Incoming, boundToLoopback: boolean): Answer | undefined {
  if (boundToLoopback && !isLoopback(url.hostname)) {
    return failure(403, "The controls answer only to a Host of localhost or a loopback address.");
  }
  const isForeign = headers.origin !== undefined && headers.origin !== url.origin;
  return isForeign ? failure(403, "The controls answer no page of another origin.") : undefined;
}

/** Answers one of the routes in `specs/emulator/`. `find` gives the function of an `operationId`, if there is one. */
export async function answerRoute(
  { method, url, body }: Incoming,
  find: (id: string) => ((params: unknown) => Promise<unknown>) | undefined,
): Promise<Answer> {
  const id = controlAt(method, url.pathname);
  const control = id && find(id);
  if (!control) return failure(404, `This emulator has no control ${method} ${url.pathname.slice(0, 200)}.`);
  if (!body) return failure(413, `The body is over ${LIMITS.bodyBytes} bytes.`);
  const params = body.length === 0 ? {} : parseJson(body.toString());
  if (params === undefined) return failure(400, "The body is not valid JSON.");
  try {
    // Razorpay's Go SDK sends `null` where it has no data.
    return jsonAnswer(200, (await control(params ?? {})) ?? {});
  } catch (error) {
    return failure(400, reasonOf(error));
  }
}

function failure(status: number, message: string): Answer {
  return jsonAnswer(status, { error: { message } });
}

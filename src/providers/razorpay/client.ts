import type { Methods } from "../../../generated/razorpay/methods.js";
import { failures, operations, servers, tokenOperation } from "../../../generated/razorpay/operations.js";
import { basicCredentials } from "../../runtime/bytes.js";
import { buildClient } from "../../runtime/client.js";
import type { Dialect } from "../../runtime/dialect.js";
import { Dispatcher } from "../../runtime/dispatcher.js";
import { textAt } from "../../runtime/json.js";
import { type ClientOptions, type FromEnv, requireToken } from "../../runtime/options.js";
import { resolveAddresses } from "../../runtime/servers.js";
import { complaintOf } from "./complaint.js";

export type RazorpayOptions = ClientOptions &
  (
    | {
        /** The key's id. A test key and a live key use the same host. */
        keyId: string;
        keySecret: string;
        accessToken?: undefined;
      }
    | {
        /** An OAuth token that a merchant granted to a partner. */
        accessToken: string;
        keyId?: undefined;
        keySecret?: undefined;
      }
  );

export interface RazorpayClient extends Methods {}

/** Makes a Razorpay client. It holds a secret, so use it on a server only. */
export function createRazorpay(
  options: FromEnv<RazorpayOptions, "keyId" | "keySecret" | "accessToken">,
): RazorpayClient {
  const { scheme, credentials } = authorizationOf(options ?? {});
  const { keyId } = options;
  const headers = { authorization: `${scheme} ${credentials}` };
  const dialect: Dialect = {
    name: "Razorpay",
    secrets: [credentials, options.keySecret ?? ""],
    authenticate({ operation }): Record<string, string> {
      // The OAuth service takes the application's credentials in the body, and none of the client's.
      if (operation.tokenService) return {};
      return operation.scheme === "keyId" && keyId
        ? { authorization: `Basic ${basicCredentials(keyId, "")}` }
        : headers;
    },
    // A payout has an `error` member of its own, so an envelope is one that has nothing else.
    isErrorEnvelope: (body) => textAt(body, "error.code") !== undefined && Object.keys(body).length === 1,
    complaint: complaintOf,
    failures,
    pages: { envelope: [] },
  };
  const addresses = resolveAddresses({ ...options, environment: "production" }, servers, tokenOperation.path);
  return buildClient(new Dispatcher(dialect, addresses, options), operations);
}

function authorizationOf(options: { keyId?: string; keySecret?: string; accessToken?: string }): {
  scheme: string;
  credentials: string;
} {
  const { keyId, keySecret, accessToken } = options;
  // A token that is named but unset should be reported as missing, and not a key pair that was never meant.
  if (accessToken === undefined && ("keyId" in options || !("accessToken" in options))) {
    return {
      scheme: "Basic",
      credentials: basicCredentials(requireToken("keyId", keyId), requireToken("keySecret", keySecret)),
    };
  }
  if (keyId !== undefined || keySecret !== undefined)
    throw new TypeError("Pass keyId and keySecret, or accessToken, but not both");
  return { scheme: "Bearer", credentials: requireToken("accessToken", accessToken) };
}

import type { Methods } from "../../../generated/adobe-vipm/methods.js";
import { operations, servers, tokenOperation } from "../../../generated/adobe-vipm/operations.js";
import { buildClient } from "../../runtime/client.js";
import type { Dialect } from "../../runtime/dialect.js";
import { textAt } from "../../runtime/json.js";
import { type ClientOptions, type EnvironmentOptions, requireToken } from "../../runtime/options.js";
import { resolveAddresses } from "../../runtime/servers.js";
import { TokenCache } from "../../runtime/token-cache.js";
import { requestToken } from "../../runtime/token-request.js";
import { Transport } from "../../runtime/transport.js";
import { type OrderWaiter, waitForOrder } from "./wait.js";

export type AdobeVipmOptions = ClientOptions &
  EnvironmentOptions & {
    /** The id of your OAuth server-to-server credential. It is the API key too. */
    clientId: string;
    clientSecret: string;
  };

export interface AdobeVipmClient extends Methods {
  readonly orders: Methods["orders"] & OrderWaiter;
}

const SCOPE = "openid,AdobeID,read_organizations";
const ERROR_MEMBERS = ["code", "error_code", "message", "additionalDetails"];
const INTERNAL_ERROR = "1124";

/** Makes an Adobe VIP Marketplace client. It holds a secret, so use it on a server only. */
export function createAdobeVipm(options: AdobeVipmOptions): AdobeVipmClient {
  const clientId = requireToken("clientId", options?.clientId);
  const clientSecret = requireToken("clientSecret", options.clientSecret);
  const grant = { grant_type: "client_credentials", client_id: clientId, client_secret: clientSecret, scope: SCOPE };
  const dialect: Dialect = {
    name: "Adobe",
    secrets: [clientSecret],
    replayHeader: "x-correlation-id",
    tokens: new TokenCache(() =>
      requestToken(transport, tokenOperation, grant, { value: "access_token", lifetime: "expires_in" }),
    ),
    authenticate({ operation }, token): Record<string, string> {
      if (operation.tokenService) return {};
      return {
        authorization: `Bearer ${token}`,
        "x-api-key": clientId,
        "x-request-id": crypto.randomUUID(),
        // Adobe wants this on a GET too.
        "content-type": "application/json",
      };
    },
    isErrorEnvelope: (body) =>
      "message" in body &&
      ("code" in body || "error_code" in body) &&
      Object.keys(body).every((key) => ERROR_MEMBERS.includes(key)),
    complaint(body) {
      // The partner API, the gateway and the identity service each have their own shape.
      const code = textAt(body, "code") ?? textAt(body, "error_code") ?? textAt(body, "error");
      const message = textAt(body, "message") ?? textAt(body, "error_description");
      const details = (body as { additionalDetails?: unknown } | undefined)?.additionalDetails;
      const description = Array.isArray(details) && details.length > 0 ? `${message} (${details.join(", ")})` : message;
      return { code, description, status: code === INTERNAL_ERROR ? 500 : undefined };
    },
  };
  const transport: Transport = new Transport(dialect, resolveAddresses(options, servers, tokenOperation.path), options);
  const client = buildClient<AdobeVipmClient>(transport, operations);
  client.orders.wait = (...args) => waitForOrder(client.orders, ...args);
  return client;
}

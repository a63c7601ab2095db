import type { Methods } from "../../../generated/adobe-vipm/methods.js";
import { failures, operations, servers, tokenOperation } from "../../../generated/adobe-vipm/operations.js";
import { buildClient } from "../../runtime/client.js";
import type { Dialect } from "../../runtime/dialect.js";
import { Dispatcher } from "../../runtime/dispatcher.js";
import { type ClientOptions, type EnvironmentOptions, type FromEnv, requireToken } from "../../runtime/options.js";
import { resolveAddresses } from "../../runtime/servers.js";
import { TokenCache } from "../../runtime/token-cache.js";
import { requestToken } from "../../runtime/token-request.js";
import { complaintOf, isErrorEnvelope } from "./complaint.js";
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

/** Makes an Adobe VIP Marketplace client. It holds a secret, so use it on a server only. */
export function createAdobeVipm(options: FromEnv<AdobeVipmOptions, "clientId" | "clientSecret">): AdobeVipmClient {
  const clientId = requireToken("clientId", options?.clientId);
  const clientSecret = requireToken("clientSecret", options.clientSecret);
  const grant = { grant_type: "client_credentials", client_id: clientId, client_secret: clientSecret, scope: SCOPE };
  const dialect: Dialect = {
    name: "Adobe",
    secrets: [clientSecret],
    replayHeader: "x-correlation-id",
    tokens: new TokenCache(() =>
      requestToken(dispatcher, tokenOperation, grant, { value: "access_token", lifetime: "expires_in" }),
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
    isErrorEnvelope,
    complaint: complaintOf,
    failures,
    pages: { envelope: ["totalCount", "count", "offset", "limit", "links"], total: "totalCount" },
  };
  const dispatcher: Dispatcher = new Dispatcher(
    dialect,
    resolveAddresses(options, servers, tokenOperation.path),
    options,
  );
  const client = buildClient<AdobeVipmClient>(dispatcher, operations);
  client.orders.wait = (...args) => waitForOrder(client.orders, ...args);
  return client;
}

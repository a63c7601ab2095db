import type { Methods } from "../../../generated/revenue-monster/methods.js";
import { failures, operations, servers, tokenOperation } from "../../../generated/revenue-monster/operations.js";
import type { Token } from "../../../generated/revenue-monster/schemas.js";
import { basicCredentials, utf8 } from "../../runtime/bytes.js";
import { buildClient } from "../../runtime/client.js";
import type { Dialect } from "../../runtime/dialect.js";
import { Dispatcher } from "../../runtime/dispatcher.js";
import { textAt } from "../../runtime/json.js";
import { type ClientOptions, type EnvironmentOptions, type FromEnv, requireToken } from "../../runtime/options.js";
import { resolveAddresses } from "../../runtime/servers.js";
import { TokenCache } from "../../runtime/token-cache.js";
import { requestToken } from "../../runtime/token-request.js";
import { canonicalJson } from "./canonical-json.js";
import { complaintOf, isErrorEnvelope } from "./complaint.js";
import { readPrivateKey } from "./keys.js";
import type { Pem } from "./pem.js";
import { signatureHeaders } from "./signature.js";

export type RevenueMonsterOptions = ClientOptions &
  EnvironmentOptions & {
    clientId: string;
    clientSecret: string;
    /** Your application's RSA private key as PEM, in PKCS#1 or PKCS#8. `\n` may stand for its line breaks. */
    privateKey: Pem;
    /** Acts for the merchant who granted this token, in place of your own account. `tokens.create` gets the first one. */
    refreshToken?: string;
    /** Is given each token that the client gets, so that you can store its `refreshToken`. The call waits for it. */
    onToken?: (token: Token) => void | Promise<void>;
  };

export interface RevenueMonsterClient extends Methods {}

/** Makes a Revenue Monster client. It holds a secret and a private key, so use it on a server only. */
export function createRevenueMonster(
  options: FromEnv<RevenueMonsterOptions, "clientId" | "clientSecret" | "privateKey">,
): RevenueMonsterClient {
  const clientId = requireToken("clientId", options?.clientId);
  const clientSecret = requireToken("clientSecret", options.clientSecret);
  const credentials = basicCredentials(clientId, clientSecret);
  const key = readPrivateKey(options.privateKey);
  const secrets = [clientSecret, credentials];
  let refreshToken =
    options.refreshToken === undefined ? undefined : requireToken("refreshToken", options.refreshToken);

  const tokens = new TokenCache(
    async () => {
      // A key that cannot be used fails here, before anything is sent.
      await key();
      if (refreshToken && !secrets.includes(refreshToken)) secrets.push(refreshToken);
      const grant: Record<string, string> = refreshToken
        ? { grantType: "refresh_token", refreshToken }
        : { grantType: "client_credentials" };
      const token = await requestToken(dispatcher, tokenOperation, grant, {
        value: "accessToken",
        lifetime: "expiresIn",
      });
      refreshToken &&= textAt(token.body, "refreshToken") ?? refreshToken;
      return token;
    },
    ({ body }) => options.onToken?.(body as Token),
  );
  const dialect: Dialect = {
    name: "Revenue Monster",
    secrets,
    echoMember: "debug",
    tokens,
    async authenticate({ operation, url, body }, token) {
      if (operation.tokenService) return { authorization: `Basic ${credentials}` };
      // No page says how an upload is signed. Its body is not JSON, so it is left out as an empty one would be.
      const data = typeof body === "string" ? utf8(body) : undefined;
      const signed = await signatureHeaders(await key(), { method: operation.method, url: new URL(url).href, data });
      return { ...signed, authorization: `Bearer ${token}` };
    },
    rewriteJson(json) {
      const canonical = canonicalJson(JSON.parse(json));
      return canonical === "{}" || canonical === "null" ? undefined : canonical;
    },
    isErrorEnvelope,
    complaint: complaintOf,
    failures,
    // The pages' tables and their examples disagree on where a cursor stands.
    pages: { envelope: ["code", "meta", "cursor"], total: "meta.total", cursors: ["meta.cursor", "cursor"] },
  };
  const dispatcher: Dispatcher = new Dispatcher(
    dialect,
    resolveAddresses(options, servers, tokenOperation.path),
    options,
  );
  return buildClient(dispatcher, operations);
}

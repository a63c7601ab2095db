import { SECOND } from "../core/clock.js";
import { NotEmulated } from "../core/errors.js";
import type { Input } from "../core/handlers.js";
import type { Merchant } from "./merchant.js";
import type { Grant } from "./records.js";
import { refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

/** The credentials in `clientOptions`. They open nothing but an emulator. */
export const DEFAULT_CLIENT = { clientId: "1000000000000000001", clientSecret: "emulator-client-secret" };

/** In seconds, as in Revenue Monster's samples: 30 days and 50 years. */
const LIFETIMES = { expiresIn: 2_591_999, refreshTokenExpiresIn: 1_576_799_999 };

export const tokens: Resource = {
  handlers: {
    "tokens.create"(merchant, { body, headers }) {
      const { clientId, clientSecret } = clientOf(merchant, headers);
      const { clock, random } = merchant.world;
      if (body.grantType === "authorization_code") throw new NotEmulated("with an authorization code");
      if (body.grantType === "refresh_token") {
        const grant = merchant.refreshTokens.get(body.refreshToken);
        if (grant?.clientId !== clientId || grant.expiresAt <= clock.now()) {
          refuse("InvalidGrant", "This client was given no such refresh token, or it has expired.");
        }
      }
      merchant.clients.set(clientId, clientSecret);
      const issue = (grants: Map<string, Grant>, seconds: number): string => {
        const token = `emulator.${random.text(40)}`;
        grants.set(token, { clientId, expiresAt: clock.now() + seconds * SECOND });
        return token;
      };
      return {
        accessToken: issue(merchant.accessTokens, LIFETIMES.expiresIn),
        tokenType: "Bearer",
        refreshToken: issue(merchant.refreshTokens, LIFETIMES.refreshTokenExpiresIn),
        ...LIFETIMES,
      };
    },
  },
};

/** Any client id works, with the secret that it first came with. */
function clientOf({ clients }: Merchant, { authorization = "" }: Input["headers"]): typeof DEFAULT_CLIENT {
  const encoded = /^Basic ([\w+/=-]+)$/i.exec(authorization)?.[1] ?? "";
  const [, clientId, clientSecret] = /^([^:]+):(.+)$/.exec(Buffer.from(encoded, "base64").toString()) ?? [];
  if (!clientId || !clientSecret) refuse("InvalidClient", "Send a client id and secret by Basic authentication.");
  if ((clients.get(clientId) ?? clientSecret) !== clientSecret) {
    refuse("InvalidClient", "This client id first came with another secret.");
  }
  return { clientId, clientSecret };
}

export function requireToken({ accessTokens, world }: Merchant, { authorization = "" }: Input["headers"]): void {
  const grant = accessTokens.get(/^Bearer (\S+)$/i.exec(authorization)?.[1] ?? "");
  if (!grant) refuse("TOKEN_INVALID", "Send a Bearer token that this emulator gave out since its last reset.");
  if (grant.expiresAt <= world.clock.now()) refuse("TOKEN_EXPIRED", "The token has expired by the emulator's clock.");
}

import { createHash } from "node:crypto";
import type { Token, TokenCreateParams } from "../../../generated/adobe-vipm/schemas.js";
import { SECOND } from "../core/clock.js";
import { Refusal } from "../core/errors.js";
import type { World } from "../core/world.js";
import { Expiring } from "./expiring.js";

/** The credentials in `clientOptions`. They open nothing but an emulator. */
export const DEFAULT_CREDENTIALS = { clientId: "emulator-client-id", clientSecret: "emulator-client-secret" };

const TOKEN_SECONDS = 86_399;

/** Adobe's identity service. Any client id works, and keeps the secret that it first came with. */
export class Credentials {
  readonly #secrets = new Map([[DEFAULT_CREDENTIALS.clientId, DEFAULT_CREDENTIALS.clientSecret]]);
  readonly #clientIds: Expiring<string>;

  constructor(private readonly world: World) {
    this.#clientIds = new Expiring(world.clock, TOKEN_SECONDS * SECOND);
  }

  grant({ client_id: clientId, client_secret: secret }: TokenCreateParams): Token {
    if ((this.#secrets.get(clientId) ?? secret) !== secret) {
      const reason = "This client id first came with another secret.";
      throw new Refusal(400, { error: "invalid_client", error_description: reason }, reason);
    }
    this.#secrets.set(clientId, secret);
    // Tokens do not draw on the objects' random stream, so renewing one changes no id. A reset starts this stream
    // again, and the client id keeps a token from before it from coming up as another client's.
    const token = createHash("sha256").update(this.world.eventRandom.text(16)).update(clientId).digest("hex");
    this.#clientIds.set(token, clientId);
    return { access_token: token, token_type: "bearer", expires_in: TOKEN_SECONDS };
  }

  /** The client id that a token was given to, unless it has expired. */
  holderOf(token: string): string | undefined {
    return this.#clientIds.get(token);
  }
}

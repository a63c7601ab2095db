import type { Engine } from "./engine.js";
import { answerFetch } from "./fetch.js";
import { serve } from "./server.js";
import type { Emulator } from "./types.js";

/** The members that each provider's emulator has. None uses `this`, so each can be passed on alone. */
export function emulatorOf<State, Caller>(engine: Engine<State, Caller>): Emulator {
  const urls = new Set<string>();
  // What a call in process makes links to the server, if there is one, so that a browser can follow it.
  const linkOrigin = ({ origin }: URL): string => urls.values().next().value ?? origin;
  return {
    fetch: (input, init) =>
      answerFetch(
        (request) => engine.handle(request, { origin: linkOrigin(request.url), boundToLoopback: false }),
        input,
        init,
      ),
    async listen(options = {}) {
      const { url, close } = await serve((request, arrival) => engine.handle(request, arrival), options);
      urls.add(url);
      return {
        url,
        close() {
          urls.delete(url);
          return close();
        },
      };
    },
    clock: {
      now: () => new Date(engine.world.clock.now()),
      async advance(duration) {
        await engine.control("clock.advance", duration);
      },
    },
    faults: {
      add: (fault) => void engine.apply("faults.add", fault),
      clear: () => engine.world.faults.clear(),
    },
    webhooks: {
      async flush() {
        await engine.control("webhooks.flush");
      },
      get deliveries() {
        return engine.world.deliveries.latest();
      },
      async resend(id) {
        await engine.control("webhooks.resend", { id });
      },
    },
    reset: () => engine.reset(),
  };
}

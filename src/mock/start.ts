import { catalogOf } from "../contract/catalog.js";
import { listen } from "../contract/listen.js";
import type { Provider } from "../contract/providers.js";
import { createFront } from "./front.js";
import { findPrism, startPrism } from "./prism.js";

export interface Mocks {
  urls: Map<Provider, string>;
  /** Resolves, to a sentence that says why, when a Prism process ends. */
  crashed: Promise<string>;
  stop(): Promise<void>;
}

/**
 * Starts one mock for each provider, on ports from `firstPort` up, or on free ones if that is 0. `onWaiting` is called
 * once the ports are taken, and the wait for Prism begins.
 */
export async function startMocks(
  providers: readonly Provider[],
  firstPort: number,
  onWaiting?: () => void,
): Promise<Mocks> {
  const script = findPrism();
  const mocks = providers.map((provider) => {
    const prism = startPrism(script, provider);
    return { provider, prism, front: createFront(catalogOf(provider), prism.ready) };
  });
  const stop = async (): Promise<void> => {
    for (const { front } of mocks) front.close().closeAllConnections();
    await Promise.all(mocks.map(({ prism }) => prism.stop()));
  };
  try {
    const listening = Promise.all(
      mocks.map(
        async ({ provider, front }, index) => [provider, await listen(front, firstPort && firstPort + index)] as const,
      ),
    );
    const [urls] = await Promise.all([listening, listening.then(onWaiting), ...mocks.map(({ prism }) => prism.ready)]);
    return { urls: new Map(urls), crashed: Promise.race(mocks.map(({ prism }) => prism.ended)), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

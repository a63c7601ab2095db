import { PROVIDERS } from "../../src/contract/providers.js";
import { startMocks } from "../../src/mock/start.js";

/** One mock for each provider serves the whole run. Tests get the URLs from `inject("mocks")`. */
export default async function start(project) {
  const mocks = await startMocks(PROVIDERS, 0);
  let stopping = false;
  mocks.crashed.then((reason) => stopping || console.error(reason));
  project.provide("mocks", Object.fromEntries(mocks.urls));
  return () => {
    stopping = true;
    return mocks.stop();
  };
}

import { posix } from "node:path";
import { operationsOf, webhooksOf } from "../../src/contract/endpoints.js";
import { isProvider, loadContract, PROVIDERS, type Provider } from "../../src/contract/providers.js";
import { deepLink, type Page } from "./pages.js";
import { SETUPS } from "./sample-setup.js";

const ENDPOINTS = PROVIDERS.flatMap((provider) => {
  const contract = loadContract(provider);
  return [...operationsOf(contract), ...webhooksOf(contract)].map((endpoint) => ({
    provider,
    id: endpoint.id,
    onClient: `${SETUPS[provider].variable}.${endpoint.id}`,
    link: posix.join(provider, deepLink(endpoint)),
  }));
});

/** The provider that a page is about: the one in its `<!-- provider: … -->`, in its file's name, or in all its imports. */
export function providerOf({ path, markdown }: Page): Provider | undefined {
  const stated = /<!-- provider: (.*?) -->/.exec(markdown)?.[1];
  if (stated !== undefined) {
    if (isProvider(stated)) return stated;
    throw new Error(`${path} names the provider "${stated}". Use one of ${PROVIDERS.join(", ")}.`);
  }
  const named = PROVIDERS.find((provider) => path.includes(provider.replace("-vipm", "")));
  const imported = PROVIDERS.filter((provider) => markdown.includes(`"commerce-contracts/${provider}"`));
  return named ?? (imported.length === 1 ? imported[0] : undefined);
}

/** The link from the site's root to the operation or webhook that some inline code names, if only one fits. */
export function operationLink(code: string, pageProvider: Provider | undefined): string | undefined {
  const name = code.replace(/\(\)$/, "");
  const fits = ENDPOINTS.filter(
    ({ provider, id, onClient }) => name === onClient || (name === id && provider === (pageProvider ?? provider)),
  );
  return fits.length === 1 ? fits[0]?.link : undefined;
}

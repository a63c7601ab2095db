import { type Endpoint, operationsOf, webhooksOf } from "../../src/contract/endpoints.js";
import type { Contract } from "../../src/contract/openapi.js";
import { type Page, type Reference, routeOf, type SearchEntry } from "./pages.js";
import { SETUPS } from "./sample-setup.js";
import { anchorOf, asHtml, asMarkdown } from "./text.js";

/** A page that holds a reference's place in VitePress, and brings its search entries. Redoc's page then replaces it. */
export function referenceStandIn(name: Reference, contract: Contract): Page {
  const { title, description = "" } = contract.info;
  const entry = (kind: string, endpoint: Endpoint, ...words: string[]): SearchEntry => ({
    anchor: routeOf(endpoint),
    titles: [title, kind, `${endpoint.spec.summary} \`${endpoint.id}\``].map(asHtml),
    text: [...words, endpoint.spec.description].join(" "),
  });
  const client = name === "emulator" ? name : SETUPS[name].variable;
  const topics = description.split(/^## /m).slice(1);
  return {
    path: `${name}/index.md`,
    markdown: `# ${asMarkdown(title)} reference\n`,
    entries: [
      ...topics.map((text) => {
        const [heading = ""] = text.split("\n");
        return { anchor: `/section/${anchorOf(heading)}`, titles: [title, heading].map(asHtml), text };
      }),
      ...operationsOf(contract).map((each) => entry("Operation", each, `${client}.${each.id}`, each.method, each.path)),
      ...webhooksOf(contract).map((each) => entry("Webhook", each)),
    ],
  };
}

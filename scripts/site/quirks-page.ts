import type { Contract } from "../../src/contract/openapi.js";
import type { Provider } from "../../src/contract/providers.js";
import { deepLink, type Page } from "./pages.js";
import { type Quirk, quirksOf } from "./quirks.js";
import { anchorOf, asHtml, asMarkdown, target, uniqueNames } from "./text.js";

export function quirksPage(provider: Provider, contract: Contract): Page {
  const { title } = contract.info;
  const unique = uniqueNames();
  const quirks = quirksOf(contract).map((quirk) => ({
    ...quirk,
    anchor: unique(`on-${anchorOf(quirk.subject.replaceAll(".", " "))}`),
  }));
  const tags = [undefined, ...(contract["x-tagGroups"] ?? []).flatMap((group) => group.tags)];
  const sections = tags.flatMap((tag) => {
    const items = quirks.filter((quirk) => quirk.tag === tag).map(item);
    return items.length === 0 ? [] : `## ${asMarkdown(tag ?? "Across the API")}\n\n${items.join("\n")}`;
  });
  return {
    path: `${provider}/quirks.md`,
    markdown: `# ${asMarkdown(title)} quirks

${quirks.length} places where the provider's docs part from its traffic, its SDKs or each other. Where they disagree, the
contract trusts recorded traffic first, then what SDKs and working integrations send, the provider's examples, and last
its tables.

${sections.join("\n\n")}
`,
    entries: quirks.map(({ anchor, text, subject }) => ({
      anchor,
      titles: [title, "Quirk", text].map(asHtml),
      text: subject,
    })),
  };
}

function item({ anchor, text, subject, endpoint, tag }: Quirk & { anchor: string }): string {
  const where = subject ? [asMarkdown(`\`${subject}\``)] : [];
  if (endpoint && tag) {
    const { summary, externalDocs } = endpoint.spec;
    where.push(`[${asMarkdown(summary)}](${deepLink(endpoint)})`, `[Provider's page](<${externalDocs.url}>)`);
  }
  return `- ${target(anchor)}${asMarkdown(text)}<br><small>${where.join(" · ")}</small>`;
}

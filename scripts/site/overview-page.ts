import { type Endpoint, operationsOf, webhooksOf } from "../../src/contract/endpoints.js";
import { loadContract, PROVIDERS, type Provider } from "../../src/contract/providers.js";
import { isEmulated } from "../lib/emulated.js";
import { EVIDENCE } from "../lib/notes.js";
import type { Page } from "./pages.js";
import { asMarkdown, table } from "./text.js";

/** What each contract covers, and on what evidence. */
export function overviewPage(): Page {
  const legend = Object.entries(EVIDENCE).map(([level, meaning]) => `- \`${level}\`: ${meaning}`);
  const controls = loadContract("emulator").info;
  return {
    path: "reference.md",
    markdown: `# API reference

Each operation shows a sample call, whether it is [emulated](docs/emulated-operations.md), and the
[evidence](docs/evidence.md) for its reply:

${legend.join("\n")}

${PROVIDERS.map(section).join("\n\n")}

## ${asMarkdown(controls.title)}

${asMarkdown(controls.summary ?? "")}

[Reference](emulator/index.html) · [OpenAPI file](emulator/openapi.json)
`,
  };
}

function section(provider: Provider): string {
  const contract = loadContract(provider);
  const levels = Object.keys(EVIDENCE);
  const row = (name: string, endpoints: Endpoint[]): (string | number)[] => [
    `${endpoints.length} ${name}`,
    ...levels.map((level) => endpoints.filter(({ spec }) => spec["x-evidence"] === level).length),
  ];
  const [operations, webhooks] = [operationsOf(contract), webhooksOf(contract)];
  const rows = [row("operations", operations), ...(webhooks.length > 0 ? [row("webhooks", webhooks)] : [])];
  const emulated = operations.filter(({ id }) => isEmulated(provider, id));
  return `## ${asMarkdown(contract.info.title)}

${asMarkdown(contract.info.summary ?? "")} ${emulated.length} of its operations are emulated.

[Reference](${provider}/index.html) · [Errors](${provider}/errors.md) · [Quirks](${provider}/quirks.md) ·
[OpenAPI file](${provider}/openapi.json)

${table(["", ...levels], rows)}`;
}

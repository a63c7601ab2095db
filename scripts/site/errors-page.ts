import { operationsOf } from "../../src/contract/endpoints.js";
import { failuresOf, isGeneral, type KnownFailure } from "../../src/contract/failures.js";
import type { Contract } from "../../src/contract/openapi.js";
import type { Provider } from "../../src/contract/providers.js";
import { deepLink, type Page } from "./pages.js";
import { asHtml, asMarkdown, table, target, uniqueNames } from "./text.js";

const KINDS: Record<NonNullable<KnownFailure["kind"]>, string> = {
  token: "the access token is dead",
  credentials: "the credentials are wrong",
  "rate-limit": "a rate limit",
  "in-doubt": "this call is in doubt",
};

/** A provider's catalogue of failures. */
export function errorsPage(provider: Provider, contract: Contract): Page {
  const { title } = contract.info;
  const unique = uniqueNames();
  // A code's own anchor leads to the entry that holds when no narrower one does.
  const failures = failuresOf(contract).map((failure) => ({
    ...failure,
    anchor: isGeneral(failure) ? failure.code : unique(`${failure.code}-case`),
  }));
  const links = new Map(operationsOf(contract).map((each) => [each.id, `[\`${each.id}\`](${deepLink(each)})`]));
  const rows = failures.map(({ anchor, code, status, meaning, says, operations, nextStep, kind }) => [
    withNotes(`${target(anchor)}\`${code}\``, status && `HTTP ${status}`),
    withNotes(
      asMarkdown(meaning),
      says && `When the description starts “${asMarkdown(says)}”`,
      operations && `On ${operations.map((id) => links.get(id)).join(", ")}`,
    ),
    withNotes(`\`${nextStep}\``, kind && KINDS[kind]),
  ]);
  return {
    path: `${provider}/errors.md`,
    markdown: `# ${asMarkdown(title)} errors

What each failure means, and the \`nextStep\` that the client gives it: \`correct\` the request, \`retry\` it later, or
\`look-up\` what happened before you send anything. Where a code has several rows, the first that fits holds.

The step shown is for a write without an idempotency key. [Clients](../docs/clients.md#errors) covers the other calls,
and codes that are not listed.

${table(["Code", "Meaning", "Next step"], rows)}
`,
    entries: failures.map(({ anchor, code, meaning, says = "" }) => ({
      anchor,
      titles: [title, "Error", `\`${code}\` ${meaning}`].map(asHtml),
      text: says,
    })),
  };
}

function withNotes(text: string, ...notes: (string | 0 | undefined)[]): string {
  return [text, ...notes.filter(Boolean).map((note) => `<small>${note}</small>`)].join("<br>");
}

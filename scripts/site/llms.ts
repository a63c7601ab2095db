import type { Group } from "./navigation.js";
import { REFERENCES } from "./pages.js";
import { PACKAGE } from "./stage.js";

/** The site's contents for a language model, in the form of llmstxt.org: plain Markdown, and each contract's file. */
export function llmsText(contents: Group[]): string {
  const fileOf = (path: string): string =>
    REFERENCES.some((each) => path === `${each}/index.md`) ? path.replace("index.md", "openapi.json") : path;
  const sections = contents.map(
    ({ text, items }) =>
      `## ${text}\n\n${items.map((item) => `- [${item.text}](${fileOf(item.page.path)})\n`).join("")}`,
  );
  return [`# ${PACKAGE.name}\n`, `> ${PACKAGE.description}\n`, ...sections].join("\n");
}

import { html } from "../../src/emulator/pages/html.js";

/** A contract's text, in which backticks mark code, as parts: plain text and code by turns. */
function partsOf(text: string): string[] {
  return text.replace(/\s+/g, " ").split(/`([^`]+)`/);
}

/** A contract's text as one line of Markdown. Only its backticks keep a meaning. */
export function asMarkdown(text: string): string {
  const plain = (part: string): string =>
    part.replaceAll("&", "&amp;").replace(/[\\`*[\]<>~]|(?<![a-z0-9])_|_(?![a-z0-9])/gi, "\\$&");
  return partsOf(text)
    .map((part, index) => (index % 2 === 1 ? `\`${part}\`` : plain(part)))
    .join("");
}

/** A contract's text as HTML. Only its backticks keep a meaning. */
export function asHtml(text: string): string {
  return html`${partsOf(text).map((part, index) => (index % 2 === 1 ? html`<code>${part}</code>` : part))}`.text;
}

/** The anchor that GitHub gives a heading, so that one link works there and on the site. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

/** A place that a link can lead to, where there is no heading. */
export function target(anchor: string): string {
  return html`<a id="${anchor}"></a>`.text;
}

/** A Markdown table, of cells that are Markdown already. */
export function table(heads: string[], rows: (string | number)[][]): string {
  return [heads, heads.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}

/** Gives a function that returns a name as it is the first time, and numbered after that. */
export function uniqueNames(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name}-${count}`;
  };
}

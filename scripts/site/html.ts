import ts from "typescript";

/** Markup that is safe to put into a page as it is. */
export class Html {
  constructor(readonly text: string) {}
}

type Content = Html | string | number | false | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.text;
  if (Array.isArray(content)) return content.map(render).join("");
  // Braces are escaped too, because the reference's shell is read as a Handlebars template.
  return content === false || content === undefined
    ? ""
    : String(content).replace(/[&<>"'{]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** A template whose values are escaped, unless they are `Html` already. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.map((part, index) => part + render(values[index])).join(""));
}

/** Text in which backticks mark code. */
export function prose(text: string): Html {
  return html`${text.split("`").map((part, index) => (index % 2 === 1 ? html`<code>${part}</code>` : part))}`;
}

/** TypeScript with its keywords, strings and comments marked. */
export function highlight(code: string): Html {
  const { SyntaxKind } = ts;
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, code);
  const tokens: Content[] = [];
  for (let kind = scanner.scan(); kind !== SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    const text = scanner.getTokenText();
    const isKeyword = /^(import|from|const|await|for|of)$/.test(text);
    const style = isKeyword
      ? "keyword"
      : kind === SyntaxKind.StringLiteral
        ? "string"
        : kind === SyntaxKind.SingleLineCommentTrivia && "comment";
    tokens.push(style ? html`<span class="${style}">${text}</span>` : text);
  }
  return html`${tokens}`;
}

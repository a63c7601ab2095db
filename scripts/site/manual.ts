import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { operationLink, providerOf } from "./operation-links.js";
import type { Page } from "./pages.js";

export interface Manual {
  pages: Page[];
  /** The pictures that the pages show. Each has the same path on the site as in the repository. */
  pictures: string[];
}

const FENCE = /^ *(?<fence>`{3,})[^`\n]*\n[\s\S]*?^ *\k<fence>$/;
const HEADING = /^#+ .*/;
const LINK = /(?<label>\[(?:`[^`]*`|[^\]`])*\])\((?<href>[^)\s]+)\)/;
const CODE = /(?<ticks>`+)(?<code>[\s\S]+?)\k<ticks>/;
/** Fences and headings are matched only so that what is inside them is passed over. */
const MARKUP = new RegExp([FENCE, HEADING, LINK, CODE].map(({ source }) => source).join("|"), "gm");

const PICTURE = /\.(png|jpe?g|gif|svg|webp)$/;

/** The README, each page under docs/, and a page for each other file or folder of the repository that they link to. */
export function readManual(root: string): Manual {
  const docs = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`);
  // A set's loop also visits what is added to it on the way.
  const sources = new Set([".", ...docs.sort()]);
  const manual: Manual = { pages: [], pictures: [] };
  for (const source of sources) {
    if (PICTURE.test(source)) {
      manual.pictures.push(source);
      continue;
    }
    const page = readPage(root, source);
    const markdown = relink(page, (linked) => {
      if (linked.startsWith("..") || !existsSync(join(root, linked)))
        throw new Error(`${source} links to ${linked}, which is not in the repository.`);
      const file = posix.basename(linked) === "README.md" ? posix.dirname(linked) : linked;
      sources.add(file);
      return sitePath(root, file);
    });
    manual.pages.push({ ...page, markdown });
  }
  return manual;
}

function sitePath(root: string, source: string): string {
  if (statSync(join(root, source)).isDirectory()) return posix.join(source, "index.md");
  return source.endsWith(".md") || PICTURE.test(source) ? source : `${source}.md`;
}

/** Markdown as it is, another file as a listing, and a folder as its README with the files beside that. */
function readPage(root: string, source: string): Page {
  const path = sitePath(root, source);
  const read = (name = ""): string => readFileSync(join(root, source, name), "utf8");
  const listing = (name: string, code: string): string => {
    const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
    return `${fence}${posix.extname(name).slice(1) || "text"}\n${code.trimEnd()}\n${fence}\n`;
  };
  if (source === ".") return { path, markdown: read("README.md") };
  if (source.endsWith(".md")) return { path, markdown: read() };
  if (path === `${source}.md`) return { path, markdown: `# ${source}\n\n${listing(source, read())}`, entries: [] };
  const names = readdirSync(join(root, source)).filter((name) => statSync(join(root, source, name)).isFile());
  const files = names
    .filter((name) => name !== "README.md" && !name.startsWith(".") && !PICTURE.test(name))
    .map((name) => `## ${name}\n\n${listing(name, read(name))}`);
  return { path, markdown: [names.includes("README.md") ? read("README.md") : `# ${source}\n`, ...files].join("\n") };
}

/** Points each link at its file's place on the site, and links the operations that the text names. */
function relink(page: Page, placeOf: (file: string) => string): string {
  const folder = posix.dirname(page.path);
  const provider = providerOf(page);
  const fromRoot = (path: string): string => posix.relative(`/${folder}`, `/${path}`);
  return page.markdown.replace(MARKUP, (whole, ...rest) => {
    const { label, href, code }: Record<string, string | undefined> = rest.at(-1);
    if (href && !/^(#|\w+:)/.test(href)) {
      const [file = "", anchor] = href.split("#");
      const place = placeOf(posix.join(folder, file).replace(/\/$/, ""));
      return `${label}(${fromRoot(place)}${anchor ? `#${anchor}` : ""})`;
    }
    const link = code && operationLink(code, provider);
    return link ? `[${whole}](${posix.join(fromRoot("."), link)})` : whole;
  });
}

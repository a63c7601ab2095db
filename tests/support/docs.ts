import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/lib/tools.js";

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `${folder}/${name}`);

export const PAGES = ["README.md", ...pagesIn("docs")];
export const GUIDES = pagesIn("docs/guides");

export const readPage = (page) => readFileSync(join(ROOT, page), "utf8");

const fencesOf = (page) => [...readPage(page).matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)];

/** The fenced blocks of one language on a page. */
export function blocksOf(page, language) {
  return fencesOf(page)
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

/** A guide's TypeScript, JavaScript and HTML, by the file name that a comment on each block's first line gives. */
export function filesOf(guide) {
  const page = `docs/guides/${guide}.md`;
  const blocks = ["ts", "js", "html"].flatMap((language) => blocksOf(page, language));
  return Object.fromEntries(
    blocks.map((block) => {
      const name = block.match(/^(?:\/\/|<!--) ([\w./-]+\.\w+)(?: -->)?\n/)?.[1];
      if (!name) throw new Error(`A block in ${page} does not begin with its file's name:\n${block}`);
      return [name, block];
    }),
  );
}

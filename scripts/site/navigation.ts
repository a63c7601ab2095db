import { loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { type Page, titleOf } from "./pages.js";

export interface Group {
  text: string;
  items: { text: string; page: Page }[];
}

const guides = (...names: string[]): string[] => names.map((name) => `docs/guides/${name}`);

/** The site in reading order. A page goes under the longest of these that its path starts with, so "" takes the rest. */
const CONTENTS: Record<string, string[]> = {
  Start: ["index.md"],
  Guides: [
    ...guides("take-a-payment", "handle-webhooks", "test-a-subscription", "recover-a-write"),
    ...guides("adobe-orders", "revenue-monster-customers", ""),
    "examples/",
  ],
  Recipes: guides("vitest", "jest", "playwright", "razorpay-sdks"),
  Clients: ["docs/clients", "docs/webhooks", "docs/migrating", "docs/razorpay-sdk-methods"],
  Testing: [
    ...["docs/emulator.md", "docs/emulator-razorpay", "docs/emulator-", "docs/emulated-operations"],
    ...["docs/contract-checks", "docs/mocks"],
  ],
  Reference: ["reference.md", ...PROVIDERS.flatMap((name) => [`${name}/index`, `${name}/`]), "emulator/"],
  About: ["docs/evidence", "docs/benchmarks", "docs/writing-contracts", "docs/", ""],
};

/** Each page, once, in its group. */
export function contentsOf(pages: Page[]): Group[] {
  const longestFirst = Object.values(CONTENTS)
    .flat()
    .sort((a, b) => b.length - a.length);
  const under = (start: string): Page[] =>
    pages.filter(({ path }) => longestFirst.find((each) => path.startsWith(each)) === start);
  return Object.entries(CONTENTS)
    .map(([text, starts]) => ({ text, items: starts.flatMap(under).map((page) => ({ text: labelOf(page), page })) }))
    .filter(({ items }) => items.length > 0);
}

function labelOf(page: Page): string {
  return page.path === "index.md" ? "Get started" : titleOf(page).replaceAll("`", "");
}

/** The links at the top of each page, from the site's root, and the paths that each stands for. */
export const TOP_LINKS = [
  { text: "Manual", link: "index.html", activeMatch: "^/($|docs/|examples/)" },
  ...PROVIDERS.map((name) => ({
    text: loadContract(name).info.title,
    link: `${name}/index.html`,
    activeMatch: `^/${name}/`,
  })),
];

import type { Endpoint } from "../../src/contract/endpoints.js";
import { PROVIDERS } from "../../src/contract/providers.js";

/** The contracts that have a reference, each in the folder of its name. */
export const REFERENCES = [...PROVIDERS, "emulator"] as const;

export type Reference = (typeof REFERENCES)[number];

/** A Markdown file that VitePress turns into a page. */
export interface Page {
  /** From the site's root, such as `docs/clients.md`. */
  path: string;
  markdown: string;
  /** What the search finds on it. By default, that is the text under each heading. */
  entries?: SearchEntry[];
}

export interface SearchEntry {
  anchor: string;
  /** The result's trail, in HTML. It ends with the result's own title. */
  titles: string[];
  text: string;
}

export function titleOf({ path, markdown }: Page): string {
  const title = /^# (.+)/m.exec(markdown)?.[1];
  if (!title) throw new Error(`${path} needs a title: a line that starts with "# ".`);
  return title;
}

/** The fragment under which Redoc shows an operation or a webhook. */
export function routeOf({ id, spec }: Endpoint): string {
  return `/${spec.tags[0]}/${id}`.toLowerCase().replaceAll(" ", "-");
}

/** The link to an operation or a webhook, from a page in its reference's folder. */
export function deepLink(endpoint: Endpoint): string {
  return `./index.html#${routeOf(endpoint)}`;
}

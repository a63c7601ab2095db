// What the build hands to VitePress, which runs as a program of its own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme } from "vitepress";
import { ROOT } from "../lib/tools.js";
import type { SearchEntry } from "./pages.js";

export const PACKAGE: { name: string; description: string } = JSON.parse(
  readFileSync(join(ROOT, "package.json"), "utf8"),
);

export const SITE = join(ROOT, "site");

/** Holds each page's Markdown and the outline while the site is built. */
export const STAGE = join(ROOT, ".site");

export const OUTLINE = join(STAGE, "outline.json");

export interface Outline {
  nav: DefaultTheme.NavItem[];
  sidebar: DefaultTheme.SidebarItem[];
  /** The folders whose index Redoc draws. */
  references: string[];
  /** By a page's path. */
  entries: Record<string, SearchEntry[] | undefined>;
}

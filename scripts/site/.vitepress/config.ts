import { readFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { type DefaultTheme, defineConfigWithTheme } from "vitepress";
import { MARKDOWN } from "../markdown.js";
import { OUTLINE, type Outline, PACKAGE, SITE, STAGE } from "../stage.js";
import { underAnyPath } from "./any-path.js";
import { RANKING } from "./ranking.js";

export interface ThemeConfig extends DefaultTheme.Config {
  references: Outline["references"];
}

const { entries, ...outline }: Outline = JSON.parse(readFileSync(OUTLINE, "utf8"));

export default defineConfigWithTheme<ThemeConfig>({
  extends: underAnyPath,
  title: PACKAGE.name,
  description: PACKAGE.description,
  srcDir: STAGE,
  outDir: SITE,
  cacheDir: join(STAGE, "cache"),
  head: [["link", { rel: "icon", href: `${underAnyPath.base}logo.svg` }]],
  markdown: MARKDOWN,
  // Pictures stay where the plain Markdown finds them too.
  vue: { template: { transformAssetUrls: { img: [] } } },
  transformPageData({ relativePath, frontmatter }) {
    frontmatter.pageClass = /\/(errors|quirks)\.md$/.exec(relativePath)?.[1];
    // These have few headings, and wide code or tables.
    frontmatter.aside = !/^index\.md$|^docs\/guides\/|\/errors\.md$/.test(relativePath);
  },
  // A host serves this page at any depth, where its relative links would lead nowhere.
  buildEnd: () => rmSync(join(SITE, "404.html")),
  themeConfig: {
    ...outline,
    logo: { src: "/logo.svg", alt: "" },
    outline: [2, 3],
    search: {
      provider: "local",
      options: {
        detailedView: false,
        miniSearch: {
          ...RANKING,
          // @ts-expect-error Given undefined, VitePress splits a page by its headings, though its type omits that.
          _splitIntoSections: (file) => entries[relative(STAGE, file).replaceAll("\\", "/")],
        },
      },
    },
  },
});

import type { MarkdownOptions } from "vitepress";
import { anchorOf } from "./text.js";

/** Makes VitePress read Markdown as GitHub does, with no syntax of its own and none of Vue's. */
export const MARKDOWN: MarkdownOptions = {
  anchor: { slugify: anchorOf },
  attrs: { disable: true },
  linkify: false,
  config(md) {
    md.disable("emoji");
    const render = md.render.bind(md);
    md.render = (source, env) => render(source, env).replaceAll("{{", "&#123;&#123;");
  },
};

// VitePress fixes a site's path when it builds. Here it builds under a stand-in, which becomes a relative link in each
// page and `window.siteBase` in each script. So one build works under any path.
import type { UserConfig } from "vitepress";

const STAND_IN = "/site-base/";

export const underAnyPath: UserConfig = {
  base: STAND_IN,
  transformHtml(page, _, context) {
    const root = "../".repeat(context.page.split("/").length - 1) || "./";
    return (
      page
        .replace("</title>", `</title><script>window.siteBase = new URL("${root}", location).pathname</script>`)
        .replaceAll(`="${STAND_IN}`, `="${root}`)
        // From a disk, a link to a folder does not open its index.
        .replace(/(<a [^<>]*href="\.[^"#]*\/)(?=["#])/g, "$1index.html")
    );
  },
  vite: {
    define: { "import.meta.env.BASE_URL": "window.siteBase" },
    experimental: { renderBuiltUrl: () => ({ relative: true }) },
    plugins: [
      {
        name: "search-under-any-path",
        // This module's default export is the search index, as one JSON string.
        transform: (code, id) =>
          id === "/@localSearchIndexroot" ? `${code}.replaceAll("${STAND_IN}", () => window.siteBase)` : undefined,
      },
    ],
  },
};

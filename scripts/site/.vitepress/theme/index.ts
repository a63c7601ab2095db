import { defineClientComponent, inBrowser, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import type { ThemeConfig } from "../config.js";
import "./style.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app, router, siteData }) {
    app.component(
      "SearchFrame",
      defineClientComponent(() => import("./search-frame.js")),
    );
    if (!inBrowser) return;

    const base = window.siteBase;
    siteData.value = { ...siteData.value, base };
    // The icon, the bar and the menu outlive the first page, to which their addresses are relative.
    for (const link of document.querySelectorAll<HTMLAnchorElement>("a[href^='.'], link[rel=icon]"))
      link.setAttribute("href", link.href);

    // The menu is longer than the screen.
    router.onAfterRouteChange = () => {
      requestAnimationFrame(() =>
        document.querySelector(".VPSidebar .is-active")?.scrollIntoView({ block: "nearest" }),
      );
    };

    const { references }: ThemeConfig = siteData.value.themeConfig;
    router.onBeforeRouteChange = (to) => {
      const { pathname, hash } = new URL(to, location.href);
      const isReference = references.some((name) => pathname === `${base}${name}/`);
      const leavesFrame = frameElement?.closest("#site-search") && pathname !== location.pathname;
      if (!isReference && !leavesFrame) return true;
      // A reference is slow to load, so keep its address as it is spelt if it is open already.
      const { location: shown } = leavesFrame ? parent : window;
      const isOpen = shown.pathname.replace(/index\.html$/, "") === pathname;
      shown.assign((isOpen ? shown.pathname : pathname.replace(/\/$/, "/index.html")) + hash);
      return false;
    };
  },
} satisfies Theme;

// Joins a Redoc page to the rest of the site: one colour mode, and one search.
{
  const root = document.documentElement;

  // Redoc follows the class `dark` or `light`, and its own switch sets them. VitePress keeps the choice under this key.
  const MODE_KEY = "vitepress-theme-appearance";
  const systemMode = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  try {
    const chosen = localStorage.getItem(MODE_KEY);
    root.classList.add(chosen === "dark" || chosen === "light" ? chosen : systemMode);
    new MutationObserver(() => {
      const mode = root.classList.contains("dark") ? "dark" : "light";
      localStorage.setItem(MODE_KEY, mode === systemMode ? "auto" : mode);
    }).observe(root, { attributeFilter: ["class"] });
  } catch {
    // Storage can be switched off. Redoc then follows the system.
  }

  // A browser runs no module from a disk, so there Redoc's own search has to do.
  if (location.protocol !== "file:") {
    root.classList.add("has-site-search");
    const openSearch = () => {
      const dialog = /** @type {HTMLDialogElement} */ (document.getElementById("site-search"));
      if (!dialog.open) dialog.showModal();
    };
    addEventListener("click", ({ target }) => {
      if (target instanceof Element && target.closest(".site-search")) openSearch();
    });
    addEventListener(
      "keydown",
      (event) => {
        const isTyping = event.target instanceof Element && event.target.matches("input, textarea");
        const isShortcut = event.key === "/" ? !isTyping : event.key === "k" && (event.ctrlKey || event.metaKey);
        if (!isShortcut) return;
        event.preventDefault();
        // Redoc listens for the same keys.
        event.stopImmediatePropagation();
        openSearch();
      },
      { capture: true },
    );
    addEventListener("DOMContentLoaded", () => {
      document.querySelector("#site-search iframe")?.setAttribute("src", "../search.html");
    });
  }
}

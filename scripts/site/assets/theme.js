// Gives each page the colour mode that was chosen in a reference, or else the system's.
{
  let chosen = null;
  try {
    chosen = localStorage.getItem("colorSchema");
  } catch {
    // Storage can be switched off.
  }
  const isDark = chosen ? chosen === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  document.documentElement.classList.add(isDark ? "dark" : "light");
}

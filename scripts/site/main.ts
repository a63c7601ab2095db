// Builds the static site into site/.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { contractPath, loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { ROOT } from "../lib/tools.js";
import { landingPage } from "./landing.js";
import { quirksPage } from "./quirks-page.js";
import { referencePage } from "./reference.js";

const site = join(ROOT, "site");
rmSync(site, { recursive: true, force: true });
for (const provider of PROVIDERS) {
  const folder = join(site, provider);
  mkdirSync(folder, { recursive: true });
  copyFileSync(contractPath(provider), join(folder, "openapi.json"));
  writeFileSync(join(folder, "quirks.html"), quirksPage(provider, loadContract(provider)));
  writeFileSync(join(folder, "index.html"), await referencePage(provider, loadContract(provider)));
}
writeFileSync(join(site, "index.html"), landingPage());
for (const asset of ["bar.css", "page.css", "theme.js"])
  copyFileSync(join(ROOT, "scripts/site/assets", asset), join(site, asset));
console.log("Built site/. Open site/index.html, or run `npm run site:serve`.");

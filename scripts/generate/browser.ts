import { build } from "esbuild";
import { ROOT } from "../lib/tools.js";
import { HEADER } from "./source.js";

const PARTS = { STYLE: "style.css", INSPECTOR_SCRIPT: "inspector.ts", CHECKOUT_SCRIPT: "checkout.ts" };

/** The source of `browser.ts`: what the emulator's pages run, as text, so that it needs no file of its own in a bundle. */
export async function browserSource(): Promise<string> {
  const constants = Object.entries(PARTS).map(async ([name, file]) => {
    const entryPoints = [`src/emulator/pages/browser/${file}`];
    const options = { bundle: true, minifyWhitespace: true, target: "es2022", write: false } as const;
    const { outputFiles } = await build({ absWorkingDir: ROOT, entryPoints, ...options });
    return `export const ${name}: string = ${JSON.stringify(outputFiles[0]?.text)};\n`;
  });
  return HEADER + (await Promise.all(constants)).join("");
}

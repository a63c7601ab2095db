import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { nameFile } from "../../contract/input-error.js";
import { STDIN } from "./chunks.js";

export interface InputFile {
  path: string;
  /** True if it was found in a folder, and not named. */
  found: boolean;
}

/** The files that are named, and those in the folders that are, each once and in a stable order. */
export async function listFiles(paths: string[]): Promise<InputFile[]> {
  const files = new Map<string, InputFile>();
  for (const path of paths) {
    try {
      if (path === STDIN || !(await stat(path)).isDirectory()) files.set(join(path), { path, found: false });
      else for (const inner of await filesIn(path)) files.set(inner, files.get(inner) ?? { path: inner, found: true });
    } catch (error) {
      throw nameFile(path, error);
    }
  }
  return [...files.values()];
}

/** Hidden entries and `node_modules` are left out. A link to a file is followed, but not one to a folder. */
async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const files: string[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files.push(...(await filesIn(path)));
    else if (entry.isFile() || (await stat(path).catch(() => undefined))?.isFile()) files.push(path);
  }
  return files;
}

import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { blocksOf } from "../support/docs.js";
import { must } from "../support/package.js";

test.each(["README.md", "docs/emulator.md", "docs/emulator-revenue-monster.md"])(
  "the first program in %s prints what its last comment says",
  async (page) => {
    const [program] = blocksOf(page, "ts");
    const [, promised] = /\/\/ (.*)\n$/.exec(program);
    const printed = await must(process.execPath, [
      "--input-type=module",
      "-e",
      transformSync(program, { loader: "ts" }).code,
    ]);
    expect(printed.trim().split(/\s/).at(-1)).toBe(promised);
  },
);

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { entryPoints } from "../../scripts/lib/entry-points.js";
import { mockClients } from "../../scripts/lib/mock-clients.js";
import { ROOT } from "../../scripts/lib/tools.js";
import { PROVIDERS } from "../../src/contract/providers.js";
import { cli } from "../support/files.js";
import { MANIFEST } from "../support/package.js";

/** A released name stays for good, so each recorded line must still be there. Outside CI, new lines are recorded. */
function snapshot(name, lines) {
  const file = join(ROOT, `tests/package/interface/${name}.txt`);
  const recorded = existsSync(file) ? readFileSync(file, "utf8").trimEnd().split("\n") : [];
  expect(recorded.filter((line) => !lines.includes(line))).toEqual([]);
  if (process.env.CI) expect(recorded, `${file} is missing`).not.toEqual([]);
  else if (lines.length > recorded.length) writeFileSync(file, `${lines.sort().join("\n")}\n`);
}

const built = (name, ending) => join(ROOT, `dist/${name}.${ending}`);
const program = ts.createProgram(
  entryPoints().map((name) => built(name, "d.ts")),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();

/** An exported name, with its members if it is a type or a class of our own. `npm run diff` guards the schemas' fields. */
function describeExport(symbol) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOurs = (declaration) => declaration.getSourceFile().fileName.includes("/dist/cjs/types/src/");
  const type = checker.getDeclaredTypeOfSymbol(target);
  const members = (type.isUnion() ? type.types : [type])
    .flatMap((each) => each.getProperties())
    .filter((member) => member.declarations?.some(isOurs));
  return [`type ${symbol.name}`, ...new Set(members.map(({ name }) => `member ${symbol.name}.${name}`))];
}

test.each(entryPoints())("the exports and methods of %s", async (name) => {
  const values = Object.keys(await import(built(name, "js")));
  const declared = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(built(name, "d.ts"))));
  const client = PROVIDERS.includes(name) ? mockClients[name]({ baseUrl: "http://127.0.0.1" }) : {};
  const methods = Object.entries(client).flatMap(([resource, verbs]) =>
    Object.keys(verbs).map((verb) => `method ${resource}.${verb}`),
  );
  const types = declared.flatMap(describeExport).filter((line) => !values.some((value) => line === `type ${value}`));
  snapshot(name, [...values.map((value) => `value ${value}`), ...types, ...methods]);
});

test("the package's entry points, and the command's flags", async () => {
  const lines = Object.keys(MANIFEST.exports).map((path) => `entry ${path}`);
  for (const [, command] of (await cli(["--help"])).stdout.matchAll(/^ {2}(\w+) \[options\]/gm)) {
    const help = (await cli([command, "--help"])).stdout;
    lines.push(...[...help.matchAll(/^ {2}(--[\w-]+)/gm)].map(([, flag]) => `flag ${command} ${flag}`));
    lines.push(...new Set([...help.matchAll(/"([\w-]+)"/g)].map(([, choice]) => `choice ${command} ${choice}`)));
  }
  snapshot("package", lines);
});

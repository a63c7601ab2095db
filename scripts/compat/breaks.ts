import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { isProvider, PROVIDERS } from "../../src/contract/providers.js";
import { entryPoints, moduleOf } from "../lib/entry-points.js";
import { ROOT } from "../lib/tools.js";
import { Comparison, FLOWS } from "./compare.js";

/** Turns `client.http` into one function for each route, from what a call passes to what it gets. */
const ROUTES = `
  import type { Client, FetchOptions, FetchResponse } from "openapi-fetch";
  type Route<Operation extends {}> = (
    init: Pick<FetchOptions<Operation>, "params" | "body">,
  ) => FetchResponse<Operation, {}, \`\${string}/\${string}\`>;
  type RoutesOf<Item> = {
    [Method in keyof Item as Item[Method] extends { responses: {} } ? Method : never]: Route<Item[Method] & {}>;
  };
  type Routes<Http> = Http extends Client<infer Paths> ? { [Path in keyof Paths]: RoutesOf<Paths[Path]> } : never;
  type HttpOf<Module> = { [Name in keyof Module]: Module[Name] extends (options: never) => { http: infer Http } ? Http : never }[keyof Module];
`;

/** What a program that was written against the sources in `released` could not do with those in `current`. */
export function findBreaks(released: string, current: string): string[] {
  const names = entryPoints(released);
  const sourceOf = (root: string, name: string): string => join(root, `${moduleOf(name)}.ts`);
  const routesFile = join(released, "routes.ts");
  const routesOf = (root: string, name: string): string =>
    `Routes<HttpOf<typeof import(${JSON.stringify(join(root, `${moduleOf(name)}.js`))})>>`;
  const routes = names
    .filter(isProvider)
    .map((name, index) => `export type Http${index} = [${routesOf(released, name)}, ${routesOf(current, name)}];`);
  writeFileSync(routesFile, ROUTES + routes.join("\n"));

  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const files = names.flatMap((name) => [sourceOf(released, name), sourceOf(current, name)]);
  const program = ts.createProgram([routesFile, ...files], options);
  const checker = program.getTypeChecker();
  const comparison = new Comparison({ checker, placeOf: (symbol) => placeOf(symbol, [released, current]) });

  const exportsOf = (file: string): Map<string, ts.Symbol> => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    const target = (symbol: ts.Symbol): ts.Symbol =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return new Map((module ? checker.getExportsOfModule(module) : []).map((symbol) => [symbol.name, target(symbol)]));
  };
  const exported = names.flatMap((name) => {
    const kept = exportsOf(sourceOf(current, name));
    return [...exportsOf(sourceOf(released, name))].map(([key, was]) => ({
      was,
      now: kept.get(key),
      place: placeOf(was, [released]) ?? `${name} ${key}`,
    }));
  });

  const ofValues = exported.flatMap(({ was, now, place }) => {
    if (!now) return [`${place}: is gone`];
    if (!(was.flags & ts.SymbolFlags.Value)) return [];
    return comparison.breaks({
      was: checker.getTypeOfSymbol(was),
      now: checker.getTypeOfSymbol(now),
      flow: "read",
      place,
    });
  });

  const ofRoutes = [...exportsOf(routesFile).values()].flatMap((symbol, index) => {
    const [was, now] = checker.getTypeArguments(checker.getDeclaredTypeOfSymbol(symbol) as ts.TypeReference);
    if (!was?.getProperties().length || !now) throw new Error("The released client has no routes to compare");
    return comparison.breaks({ was, now, flow: "read", place: `${names.filter(isProvider)[index]} http` });
  });

  const ofTypes = exported.flatMap(({ was, now, place }) => {
    if (!now || !isBuiltByPrograms(was)) return [];
    const pair = { was: checker.getDeclaredTypeOfSymbol(was), now: checker.getDeclaredTypeOfSymbol(now), place };
    return FLOWS.flatMap((flow) => comparison.breaks({ ...pair, flow }));
  });
  return [...new Set([...ofValues, ...ofRoutes, ...ofTypes])].sort();
}

/** Only the package makes clients and instances of classes, and generic types are compared where calls use them. */
function isBuiltByPrograms({ name, flags, declarations = [] }: ts.Symbol): boolean {
  const isGeneric = declarations.some((declaration) => (declaration as ts.InterfaceDeclaration).typeParameters);
  return !(flags & ts.SymbolFlags.Value) && !name.endsWith("Client") && !isGeneric;
}

/** Names a declaration by its provider and the declarations around it, if it lies in one of these trees. */
function placeOf(symbol: ts.Symbol, roots: string[]): string | undefined {
  const [declaration] = symbol.declarations ?? [];
  const path = declaration?.getSourceFile().fileName ?? "";
  const file = roots.map((root) => relative(root, path)).find((each) => /^(src|generated)[\\/]/.test(each));
  if (!file) return undefined;
  const names: string[] = [];
  for (let node: ts.Node | undefined = declaration; node; node = node.parent) {
    const name = ts.getNameOfDeclaration(node as ts.Declaration);
    if (name) names.unshift("text" in name ? name.text : name.getText());
  }
  const provider = PROVIDERS.find((slug) => file.includes(slug));
  return `${provider ? `${provider} ` : ""}${names.join(".").replace(/^(components\.schemas|Methods)\./, "")}`;
}

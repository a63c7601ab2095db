import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { removeSteadyFields } from "../../scripts/lib/removals.js";
import { ROOT } from "../../scripts/lib/tools.js";
import { readSamples, TRAFFIC, trafficFiles } from "../../scripts/lib/traffic.js";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";

const FIXTURE = join(ROOT, "tests/specs/fixtures/replies.ts");
const program = ts.createProgram([FIXTURE], {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
});
const checker = program.getTypeChecker();

function exportedType(provider, file, name) {
  const source = program.getSourceFile(join(ROOT, "generated", provider, file));
  return checker.getDeclaredTypeOfSymbol(
    checker.tryGetMemberInModuleExports(name, checker.getSymbolAtLocation(source)),
  );
}

const branchesOf = (type) => (type.isUnion() ? type.types : [type]);
const memberType = (type, name) => checker.getTypeOfSymbol(type.getProperty(name));

/** What a method gives, for each of its overloads. */
function repliesOf(provider, operationId) {
  const method = operationId.split(".").reduce(memberType, exportedType(provider, "methods.ts", "Methods"));
  return method.getCallSignatures().map((signature) => checker.getAwaitedType(signature.getReturnType()));
}

/** The members that some types have at a pointer, where `*` stands for a list's items. */
function membersAt(types, [step, ...rest]) {
  const branches = types.flatMap(branchesOf);
  if (step === "*") {
    const items = branches.flatMap((type) => type.getNumberIndexType() ?? []);
    return membersAt(items, rest);
  }
  const members = branches.flatMap((type) => type.getProperty(step) ?? []);
  return rest.length === 0 ? members : membersAt(members.map(checker.getTypeOfSymbol), rest);
}

test("replies have the API's own types, and the released types stay wide", () => {
  const faults = ts.getPreEmitDiagnostics(program, program.getSourceFile(FIXTURE));
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost({}))).toBe("");
});

test("editors strike out a reply's webhook-only fields, and not a webhook's", () => {
  const isStruckOut = (name, field) =>
    exportedType("razorpay", "schemas.ts", name)
      .getProperty(field)
      .getJsDocTags()
      .some((tag) => tag.name === "deprecated");
  expect(isStruckOut("ApiOrder", "merchant_id")).toBe(true);
  expect(isStruckOut("ApiOrder", "source")).toBe(true);
  expect(isStruckOut("ApiOrder", "amount")).toBe(false);
  expect(isStruckOut("Order", "merchant_id")).toBe(false);
});

describe.each(PROVIDERS)("%s", (provider) => {
  test("each Api type is a subtype of the type that it narrows, with all its members", () => {
    const forms = Object.entries(loadContract(provider).components.schemas).filter(([, each]) => each["x-narrows"]);
    expect(forms.length).toBeGreaterThan(10);
    const wrong = forms.filter(([name, schema]) => {
      const narrow = exportedType(provider, "schemas.ts", name);
      const wide = exportedType(provider, "schemas.ts", schema["x-narrows"].split("/").at(-1));
      const members = narrow.getProperties().map((member) => member.name);
      const hasAll = wide.getProperties().every((member) => members.includes(member.name));
      return !hasAll || !checker.isTypeAssignableTo(narrow, wide);
    });
    expect(wrong.map(([name]) => name)).toEqual([]);
  });

  test.skipIf(!TRAFFIC)("a field whose removal gives a finding is not optional in the method's reply", async () => {
    const files = [...trafficFiles("recorded", provider), ...trafficFiles("published", provider)];
    const caught = removeSteadyFields(await readSamples(files)).filter((removal) => removal.caught);
    expect(caught).not.toEqual([]);
    const optional = caught.filter(({ operationId, field }) => {
      const members = membersAt(repliesOf(provider, operationId), field.split("/").slice(1));
      return members.length === 0 || members.some((member) => member.flags & ts.SymbolFlags.Optional);
    });
    expect(optional).toEqual([]);
  });
});

import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFiles, formatReport, InputError } from "../../src/check/index.js";
import { JsonReader } from "../../src/check/read/json-reader.js";
import { fileWith } from "../support/files.js";
import { FORMS, optionsFor, toText } from "./forms.js";

const SETTINGS = { seed: Number(process.env.FUZZ_SEED ?? 20_261_221), numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };

const SYNTAX = [..."{}[]\",:\\\n\r\t#&*!|>%-?'\0\uFEFF", "{{", "- ", ": ", "---\n", "&a ", "*a", "!!binary ", "<<: "];
const oddValue = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom({ toString: 1, valueOf: 1 }, [{ toString: 1 }], [null], "http://[", "%", "{{", "\ud800", -1, 1e308),
);

/** Cuts a file short, takes some of it out, or puts syntax or stray bytes in. */
const damage = fc.tuple(
  fc.nat(),
  fc.oneof(fc.nat(30), fc.constant(1e6)),
  fc.oneof(fc.constantFrom(...SYNTAX), fc.uint8Array({ maxLength: 4 })),
);

function damaged(text, damages) {
  return damages.reduce((bytes, [position, length, insert]) => {
    const at = position % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(insert), bytes.subarray(at + length)]);
  }, Buffer.from(text));
}

/** A document in which some values are others, of any type. */
function withValues(document, replacements) {
  let places = 0;
  JSON.stringify(document, (_, value) => ++places && value);
  const chosen = new Map(replacements.map(([position, value]) => [position % places, value]));
  let place = 0;
  return JSON.stringify(document, (_, value) => (chosen.has(place++) ? structuredClone(chosen.get(place - 1)) : value));
}

async function expectNoCrash(inputs) {
  const file = fileWith("");
  const ends = new Set();
  await fc.assert(
    fc.asyncProperty(inputs, async ([name, content]) => {
      writeFileSync(file, content);
      try {
        formatReport(await checkFiles([file], optionsFor(name)));
        ends.add("report");
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        ends.add("refusal");
      }
    }),
    SETTINGS,
  );
  expect(ends).toEqual(new Set(["report", "refusal"]));
}

test("a damaged file ends in a report or an InputError", async () => {
  const forms = fc.constantFrom(...Object.entries(FORMS));
  const damages = fc.array(damage, { minLength: 1, maxLength: 3 });
  await expectNoCrash(fc.tuple(forms, damages).map(([[name, form], each]) => [name, damaged(toText(form), each)]));
});

test("so does one with values of the wrong type", async () => {
  const forms = fc.constantFrom(...Object.entries(FORMS).filter(([, form]) => typeof form !== "string"));
  const values = fc.array(fc.tuple(fc.nat(), oddValue), { minLength: 1, maxLength: 3 });
  await expectNoCrash(fc.tuple(forms, values).map(([[name, form], each]) => [name, withValues(form, each)]));
});

test("JSON that is read in pieces gives what JSON.parse gives, wherever the chunks end", () => {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.string({ unit: fc.constantFrom(...'"\\[]{},₹') }));
  const sizes = fc.integer({ min: 1, max: 40 });
  fc.assert(
    fc.property(fc.array(value), value, sizes, fc.boolean(), (entries, other, size, isTaken) => {
      const text = JSON.stringify({ other, log: { entries } }, null, size % 3);
      let read = [];
      const reader = new JsonReader({
        takeList: (key, first) =>
          isTaken && key === "entries" && first !== undefined ? (item) => read.push(item) : undefined,
        onDocument(document) {
          read = document.log.entries;
        },
      });
      const bytes = Buffer.from(text);
      for (let at = 0; at < bytes.length; at += size) reader.write(bytes.subarray(at, at + size));
      reader.end();
      expect(read).toEqual(JSON.parse(text).log.entries);
    }),
    SETTINGS,
  );
});

import type { Ajv2020, Options } from "ajv/dist/2020.js";
import type { Fault } from "../fault.js";
import { MAX_FAULTS } from "../limits.js";
import type { Schema } from "../openapi.js";
import { loadAjv, loadFormats } from "./ajv.cjs";
import { type Check, toFaults } from "./faults.js";

/** Counts the faults that the pieces of one list or object have had. */
interface Tally {
  faults: number;
}

let shared: Ajv2020 | undefined;

/** An Ajv for schemas that the lint has already checked. */
export function newAjv(options: Options): Ajv2020 {
  const trusting = { strict: false, meta: false, validateSchema: false, logger: false } as const;
  return new (loadAjv().Ajv2020)({ ...trusting, formats: loadFormats().fullFormats, ...options });
}

/**
 * A schema that hands the value at its place to a function. It stops doing so after `MAX_FAULTS`, where Ajv alone would
 * list faults until memory ran out.
 */
export function piece(check: Check): Schema {
  return {
    piece(value: unknown, tally: Tally): Fault[] {
      const faults = tally.faults > MAX_FAULTS ? [] : check(value);
      tally.faults += faults.length;
      return faults;
    },
  };
}

/** Compiles a closed schema, which can have pieces in it. */
export function compileWithPieces(schema: Schema, strict: boolean): Check {
  shared ??= withPieces(newAjv({ allErrors: true, verbose: true, passContext: true, code: { optimize: false } }));
  const compiled = shared.compile(schema);
  return (value) => {
    const tally: Tally = { faults: 0 };
    return compiled.call(tally, value) ? [] : toFaults(compiled.errors ?? [], strict);
  };
}

/** The faults of a piece are kept as one error, since Ajv copies its whole list for each that a function adds. */
function withPieces(ajv: Ajv2020): Ajv2020 {
  const { _ } = loadAjv();
  ajv.addKeyword({
    keyword: "piece",
    error: { message: "", params: ({ params }) => _`{faults: ${params.faults}}` },
    code(context) {
      const { gen, data, schema } = context;
      const faults = gen.const("faults", _`${gen.scopeValue("keyword", { ref: schema })}(${data}, this)`);
      context.setParams({ faults });
      context.fail(_`${faults}.length > 0`);
    },
  });
  return ajv;
}

import { type Endpoint, operationsOf } from "../../src/contract/endpoints.js";
import type { Contract } from "../../src/contract/openapi.js";
import type { Provider } from "../../src/contract/providers.js";
import { isEmulated } from "../lib/emulated.js";
import { byResource } from "./operations.js";

/** The docs page that says which operations have a handler in the emulators. */
export function emulatedTable(contracts: [Provider, Contract][]): string {
  return `<!-- Generated from specs/ and src/emulator/ by \`npm run generate\`. Do not edit. -->

# What is emulated

An operation that is not emulated answers 501 with its \`operationId\`. So does an emulated one that is asked for a
feature which it lacks. The [mocks](mocks.md) answer every operation, with fixed examples.

${contracts.map(([provider, contract]) => section(provider, contract)).join("\n")}`;
}

function section(provider: Provider, contract: Contract): string {
  const operations = operationsOf(contract);
  const has = ({ id }: Endpoint): boolean => isEmulated(provider, id);
  const verbs = (some: Endpoint[]): string => some.map(({ id }) => `\`${id.split(".")[1]}\``).join(", ");
  const resources = [...byResource(operations)];
  const rows = resources
    .filter(([, members]) => members.some(has))
    .map(
      ([name, members]) =>
        `| \`${name}\` | ${verbs(members.filter(has))} | ${verbs(members.filter((each) => !has(each)))} |`,
    );
  const absent = resources.filter(([, members]) => !members.some(has)).map(([name]) => `\`${name}\``);
  return `## ${contract.info.title}

${operations.filter(has).length} of ${operations.length} operations.

| Resource | Emulated | Not emulated |
|---|---|---|
${rows.join("\n")}

Not emulated at all: ${absent.join(", ")}.
`;
}

// The clients' own tests once more, with each client on the Node transport.
import { describe } from "vitest";
import { nodeTransport } from "../../../src/node/index.js";
import { sharedOptions } from "../../support/server.js";

sharedOptions.transport = nodeTransport();

describe.each(["advice", "errors", "faults", "http", "requests", "retries", "tokens"])("%s", async (name) => {
  await import(`../${name}.test.ts`);
});

import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { KEYS } from "../../scripts/lib/mock-clients.js";
import { ROOT } from "../../scripts/lib/tools.js";
import { folderWith, run, writeFiles } from "../support/files.js";
import { drop, ok, serve } from "../support/server.js";
import { signatureHolds } from "../support/signature.js";

const RUNTIMES = join(ROOT, "tests/release/runtimes");
// The worker may reach loopback only, and has no Node compatibility.
const WORKERD_CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "main", worker = (modules = [(name = "main", esModule = embed "main.js")], compatibilityDate = "2025-01-01")),
  (name = "internet", network = (allow = ["local"])),
]);`;

test.each([
  ["bun", (print) => print, ["run", "main.js"]],
  ["deno", (print) => print, ["run", "--allow-net=127.0.0.1", "main.js"]],
  ["workerd", (print) => `export default { async test() { ${print} } };`, ["test", "config.capnp"]],
])("calls, retries and webhooks work on %s", async (runtime, wrap, args) => {
  const server = await serve([drop, ok]);
  const print = `console.log(JSON.stringify(await scenario(${JSON.stringify({ baseUrl: server.baseUrl, ...KEYS })})));`;
  const contents = `import { scenario } from "./scenario.js";\n${wrap(print)}`;
  const cwd = folderWith({ "config.capnp": WORKERD_CONFIG });
  // Bundling for the browser fails on any import of a Node module.
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: RUNTIMES },
    bundle: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  writeFiles(cwd, { "main.js": outputFiles[0].text });

  const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", NO_PROXY: "127.0.0.1" };
  const { code, stdout, stderr } = await run(join(RUNTIMES, "node_modules/.bin", runtime), args, { cwd, env });
  expect([code, stdout + stderr]).toEqual([
    0,
    expect.stringContaining('["done","done","₹","SignatureError","PAYMENT_WEB_ONLINE"]'),
  ]);
  const [lost, resent, signed] = server.requests;
  expect(resent.headers["x-refund-idempotency"]).toBe(lost.headers["x-refund-idempotency"]);
  expect(signatureHolds({ ...signed, url: server.baseUrl + signed.url })).toBe(true);
});

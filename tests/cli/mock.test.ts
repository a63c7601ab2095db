import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { mockClients } from "../../scripts/lib/mock-clients.js";
import { CLI, cli } from "../support/files.js";
import { ok, serve } from "../support/server.js";

test("a client works against `mock` unchanged, and a signal stops it", async () => {
  const child = spawn(process.execPath, [CLI, "mock", "adobe-vipm", "--port", "0"]);
  onTestFinished(() => child.kill());
  const [line] = await once(createInterface(child.stdout), "line");
  const [slug, baseUrl] = line.split(/\s+/);
  expect(slug).toBe("adobe-vipm");
  expect((await mockClients["adobe-vipm"]({ baseUrl }).orders.get("1", "2")).status).toBe("1000");

  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([0, null]);
  await expect(fetch(baseUrl)).rejects.toThrow("fetch failed");
});

test("it says that it is starting before it is ready, and then points to `emulate`", async () => {
  const child = spawn(process.execPath, [CLI, "mock", "adobe-vipm", "--port", "0"]);
  onTestFinished(() => child.kill());
  const lines = [];
  await new Promise((resolve) => {
    for (const stream of [child.stderr, child.stdout]) {
      createInterface(stream).on("line", (line) => lines.push(line) === 4 && resolve());
    }
  });
  expect(lines.join("\n")).toMatch(/^Starting .*\nadobe-vipm +http:.*\n.*\n.*`commerce-contracts emulate`/);
});

test("a port that is in use is named", async () => {
  const { port } = new URL((await serve(ok)).baseUrl);
  expect(await cli(["mock", "adobe-vipm", "--port", port])).toMatchObject({
    code: 2,
    stderr: `error: port ${port} is in use. Choose another with --port\n`,
  });
});

test.each([
  [["stripe"], /Allowed choices/],
  [["--port", "high"], /whole number/],
])("mock %j is refused", async (args, message) => {
  expect(await cli(["mock", ...args])).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

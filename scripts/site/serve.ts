// Serves site/ on loopback. The port is the first argument, or 4000.
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { SITE } from "./stage.js";

if (!existsSync(SITE)) await import("./main.js");

const server = createServer(sirv(SITE, { dev: true }));
server.on("error", (error) => {
  console.error(`error: ${error.message}. To choose another port: npm run site:serve -- 4001`);
  process.exitCode = 1;
});
server.listen(Number(process.argv[2] ?? 4000), "127.0.0.1", () => {
  console.log(`Serving site/ at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});

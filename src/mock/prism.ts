import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { InputError } from "../contract/input-error.js";
import { contractPath, type Provider } from "../contract/providers.js";

/** Later releases of these need Node 24, and Prism's own version ranges would take them. */
const INSTALL =
  "npm install -DE @stoplight/prism-cli@5.14.2 @stoplight/prism-core@5.8.0 @stoplight/prism-http-server@5.12.2";

/**
 * Runs before Prism. Prism writes a request's field names into a header, and dies if one is not Latin-1. And it would
 * outlive a parent that is killed, which shows as the end of its input.
 */
const PRELOAD = `
  import { ServerResponse } from "node:http";
  const { setHeader } = ServerResponse.prototype;
  const escape = (character) => "\\\\u" + character.charCodeAt(0).toString(16).padStart(4, "0");
  ServerResponse.prototype.setHeader = function (name, value) {
    return setHeader.call(this, name, name === "sl-violations" ? value.replace(/[^ -~]/g, escape) : value);
  };
  process.stdin.on("end", () => process.exit()).resume();
`;

export interface Prism {
  /** Resolves to Prism's port once it listens. */
  ready: Promise<number>;
  /** Resolves when the process ends, to a sentence that says so. */
  ended: Promise<string>;
  stop(): Promise<unknown>;
}

/** Finds Prism beside this package or, for a package that is run with npx, in the current project. */
export function findPrism(): string {
  for (const base of [import.meta.url, `${process.cwd()}/`]) {
    try {
      return createRequire(base).resolve("@stoplight/prism-cli/dist/index.js");
    } catch {
      // The next place may have it.
    }
  }
  throw new InputError(`the mocks need Prism, which is an optional dependency. Install it with: ${INSTALL}`);
}

/** Starts a Prism process for one contract, on a free loopback port. */
export function startPrism(script: string, provider: Provider): Prism {
  const args = [script, "mock", contractPath(provider), "--host", "127.0.0.1", "--port", "0", "--multiprocess=false"];
  const child = spawn(process.execPath, ["--import", `data:text/javascript,${encodeURIComponent(PRELOAD)}`, ...args], {
    env: { ...process.env, FORCE_COLOR: "0" },
  });

  let output = "";
  const ended = new Promise<string>((resolve) => {
    child.once("close", () => {
      const lastError = output.split("\n").findLast((line) => /error/i.test(line));
      resolve(`Prism stopped while it served ${provider}${lastError ? `: ${lastError.trim()}` : ""}`);
    });
  });
  const ready = new Promise<number>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (chunk: string) => {
        output += chunk;
        const port = /listening on http:\/\/127\.0\.0\.1:(\d+)\s/.exec(output)?.[1];
        if (port) resolve(Number(port));
        output = output.slice(-4000);
      });
    }
    ended.then((reason) => reject(new InputError(`${reason}. These versions are known to work: ${INSTALL}`)));
  });
  return { ready, ended, stop: () => (child.kill() ? ended : Promise.resolve()) };
}

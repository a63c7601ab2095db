/** Node's `crypto`, loaded on first use: importing it would hold up each start, and most first requests need none of it. */
export function nodeCrypto(): typeof import("node:crypto") {
  return process.getBuiltinModule("node:crypto");
}

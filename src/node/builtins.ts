// Each module is loaded when it is first needed. An `import` would read all its exports at once, and from Node 22 on
// one of those of node:http loads Node's `fetch`.
export const http = (): typeof import("node:http") => process.getBuiltinModule("node:http");
export const https = (): typeof import("node:https") => process.getBuiltinModule("node:https");
export const net = (): typeof import("node:net") => process.getBuiltinModule("node:net");
export const tls = (): typeof import("node:tls") => process.getBuiltinModule("node:tls");
export const zlib = (): typeof import("node:zlib") => process.getBuiltinModule("node:zlib");

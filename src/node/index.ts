export type { Transport } from "../runtime/transport.js";
export { type NodeTransportOptions, nodeTransport } from "./transport.js";

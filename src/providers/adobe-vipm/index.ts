export type * from "../../../generated/adobe-vipm/schemas.js";
export * from "../../runtime/public.js";
export { type AdobeVipmClient, type AdobeVipmOptions, createAdobeVipm } from "./client.js";
export { OrderFailedError, type WaitOptions } from "./wait.js";

export { InputError } from "../contract/input-error.js";
export type { Provider } from "../contract/providers.js";
export type { Har } from "./capture/har.js";
export { type CheckFilesOptions, checkExchange, checkFiles } from "./check.js";
export { readWaivers } from "./read/waiver-file.js";
export { formatReport } from "./report/format.js";
export type { ReportFormat } from "./report/names.js";
export type { CheckOptions, Exchange, Finding, FindingKind, Report, Waiver } from "./types.js";
export { type CheckedFetch, type WrapFetchOptions, wrapFetch } from "./wrap-fetch.js";

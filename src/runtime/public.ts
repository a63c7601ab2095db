// What each provider's entry point exports beside its own names.
export { ApiError, ConnectionError, type NextStep, SignatureError, TimeoutError } from "./errors.js";
export type { AttemptEvent, CallOptions, ClientOptions } from "./options.js";
export type { PagedList } from "./paged-list.js";

import type { Resource } from "./resource.js";

export const BILLING: Resource[] = [];

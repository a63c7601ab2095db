/** For each contract and direction, a function that loads the code of its validators, by `keyOf` their schemas. */
export const sources: Record<string, (() => Record<string, string>) | undefined>;

/** For each piece of data from the build, by its name, a function that reads it. */
export const built: Record<string, (() => unknown) | undefined>;

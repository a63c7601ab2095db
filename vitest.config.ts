import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The default leaves a core free, which is half of a small machine.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      // These files share their modules, so that a worker loads the contracts and compiles each schema once.
      { extends: true, test: { name: "unit", include: ["tests/{check,emulator,specs}/**/*.test.ts"], isolate: false } },
      // These cannot: node/shared.test.ts imports the others again, with another transport.
      { extends: true, test: { name: "clients", include: ["tests/clients/**/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "built",
          include: ["tests/{cli,mocked,package}/**/*.test.ts", "examples/**/*.test.{ts,js}"],
          globalSetup: ["tests/support/build.ts", "tests/support/mocks.ts"],
        },
      },
      // These need a package registry, other runtimes or a browser. `.ci/run` runs them; `npm test` does not.
      {
        extends: true,
        test: {
          name: "release",
          include: ["tests/release/**/*.test.ts"],
          globalSetup: ["tests/support/build.ts"],
          testTimeout: 600_000,
          hookTimeout: 600_000,
          fileParallelism: false,
        },
      },
    ],
  },
});

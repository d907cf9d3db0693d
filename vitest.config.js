import { defineConfig } from "vitest/config";

/** A tier that runs the compiled product. */
const productTier = (name) => ({
  test: {
    name,
    include: [`test/${name}/**/*.test.ts`],
    globalSetup: "test/support/site-folder.js",
    // Generous, because whole builds share two cores with a browser. No test measures speed.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});

export default defineConfig({
  test: {
    // The main process only waits, so every core can have a worker.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/unit/**/*.test.ts"],
          // A fresh worker for each file would take longer than the tests do.
          isolate: false,
          testTimeout: 60_000,
        },
      },
      productTier("e2e"),
      productTier("release"),
    ],
    coverage: {
      include: ["src/{numerics,demography,replication,notebook/step}/**/*.ts"],
      reporter: [["text", { skipFull: true }]],
      thresholds: { perFile: true, lines: 90, branches: 80 },
    },
  },
});

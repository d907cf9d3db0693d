import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/build-site.js",
    // Generous, because whole builds share two cores with a browser. No test measures speed.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});

import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "examples/**/*.test.ts"],
    // The default leaves a core idle, which on a small machine doubles the time.
    maxWorkers: "100%",
    // Loading the compiler again for each file would take a third of the run.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

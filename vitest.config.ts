import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // From the root, or from the package in which vitest starts.
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/.*/**"],
    // The default leaves a core idle, which on a small machine doubles the time.
    maxWorkers: "100%",
    // Loading the compiler again for each file would take a third of the run.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

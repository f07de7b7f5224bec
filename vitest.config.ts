import { dirname, resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { SOURCES_SUFFIX, sourcesModule } from "./scripts/sources.ts";

export default defineConfig({
  plugins: [
    {
      name: "sources-imports",
      enforce: "pre",
      resolveId: (id, importer = "") => (id.endsWith(SOURCES_SUFFIX) ? `\0${resolve(dirname(importer), id)}` : null),
      load: (id) => (id.endsWith(SOURCES_SUFFIX) ? sourcesModule(id.slice(1, -SOURCES_SUFFIX.length)) : null),
    },
  ],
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

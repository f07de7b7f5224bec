import { join } from "node:path";
import type { Plugin } from "esbuild";
import { indexOf, keyOf } from "../packages/typescript/src/module/source-index.ts";
import { sourcesIn } from "./sources.ts";
import { ROOT } from "./workspace.ts";

// The linker needs an index of each source that it inlines. Parsing them would take a third of every build that emits
// a printer or an editor, so the built package has the indexes ready. It still parses a source that is not listed.

const LINKED_FOLDERS = ["packages/runtime/src", "packages/editor/src/runtime", "packages/printer/src/runtime"];

export const storedIndexes: Plugin = {
  name: "stored-indexes",
  setup(build) {
    build.onLoad({ filter: /[\\/]stored-indexes\.ts$/ }, () => {
      const indexes: Record<string, string> = {};
      for (const source of LINKED_FOLDERS.flatMap((folder) => sourcesIn(join(ROOT, folder)))) {
        const [key, index] = [keyOf(source), JSON.stringify(indexOf(source))];
        if ((indexes[key] ?? index) !== index) throw new Error(`two runtime sources have the key ${key}`);
        indexes[key] = index;
      }
      return { contents: `export const STORED_INDEXES = ${JSON.stringify(indexes)};` };
    });
  },
};

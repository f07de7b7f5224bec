import type { Plugin } from "vite";
import { esbuildHooks } from "./esbuild-hooks.ts";
import { GrammarLoader } from "./grammar-loader.ts";
import type { PluginOptions } from "./options.ts";
import { rollupHooks } from "./rollup-hooks.ts";

export type { PluginOptions };

/** Lets Vite import `.ebnf`, `.tbnf` and `.g4` grammars as parsers. */
export function tbnf(options?: PluginOptions): Plugin {
  const loader = new GrammarLoader(options);
  return {
    ...rollupHooks(loader),
    enforce: "pre",
    // Workers and dependencies are bundled apart, without the plugins of the project.
    config() {
      const hasRolldown = "rolldownVersion" in (this?.meta ?? {});
      return {
        worker: { plugins: () => [{ ...rollupHooks(loader), enforce: "pre" }] },
        optimizeDeps: hasRolldown
          ? { rolldownOptions: { plugins: [rollupHooks(loader)] } }
          : { esbuildOptions: { plugins: [esbuildHooks(loader)] } },
      };
    },
    // Vite forgets the watched files of a module that fails to load, and so would miss the edit that fixes it.
    async handleHotUpdate({ file, server }) {
      const broken = await loader.brokenGrammarsReading(file);
      for (const path of broken) server.moduleGraph.onFileChange(path);
      if (broken.length > 0) server.hot.send({ type: "full-reload" });
    },
  };
}

export default tbnf;

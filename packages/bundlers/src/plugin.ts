import { createUnplugin, type UnpluginInstance, type UnpluginMessage } from "unplugin";
import type { GrammarModule, Problem } from "./grammar-module.ts";
import type { PluginOptions } from "./options.ts";

/** An import with a query, such as Vite's `?raw`, asks for something other than the parser. */
const GRAMMAR_ID = /^[^\0?]+\.(ebnf|tbnf|g4)$/i;

export const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin((options = {}, meta) => {
  /** What each grammar last gave. */
  const modules = new Map<string, GrammarModule>();
  return {
    name: "tbnf",
    enforce: "pre",
    load: {
      filter: { id: GRAMMAR_ID },
      async handler(id) {
        // The compiler is slow to load, and many runs of a bundler meet no grammar.
        const { compileGrammarModule } = await import("./grammar-module.ts");
        const module = await compileGrammarModule(id, options, modules.get(id));
        modules.set(id, module);
        const { code, inputs, errors, warnings } = module;
        // Vite takes a watched file for an import, so one that was only looked for would fail a sound grammar.
        for (const [path, text] of inputs) if (text !== null || errors.length > 0) this.addWatchFile(path);
        for (const warning of warnings) this.warn(messageOf([warning]));
        // The others stop at the first error that they are given.
        if (meta.framework === "esbuild") for (const error of errors) this.error(messageOf([error]));
        else if (errors.length > 0) this.error(messageOf(errors));
        return { code, map: null };
      },
    },
    esbuild: { onLoadFilter: GRAMMAR_ID, loader: "js" },
    vite: {
      // Vite forgets the watched files of a module that fails to load, and so would miss the edit that fixes it.
      handleHotUpdate({ file, server }) {
        const broken = [...modules].filter(([, { errors, inputs }]) => errors.length > 0 && inputs.has(file));
        for (const [id] of broken) server.moduleGraph.onFileChange(id);
        if (broken.length > 0) server.hot.send({ type: "full-reload" });
      },
    },
  };
});

function messageOf(problems: readonly Problem[]): UnpluginMessage {
  const message = problems.map(({ text }) => text).join("\n\n");
  const place = problems[0]?.place;
  return place ? { message, loc: { file: place.path, line: place.line, column: place.column - 1 } } : { message };
}

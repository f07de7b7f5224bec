import { dirname } from "node:path";
import type { PartialMessage, Plugin } from "esbuild";
import { type GrammarLoader, messageOf } from "./grammar-loader.ts";
import type { Problem } from "./grammar-module.ts";
import { COMPANION_SPECIFIER, GRAMMAR_PATH, resolveCompanion } from "./ids.ts";

/** Marks the plugin's own requests to the resolver, which come back to it. */
const OWN_REQUEST = Symbol("tbnf");

export function esbuildHooks(loader: GrammarLoader): Plugin {
  return {
    name: "tbnf",
    setup(build) {
      build.onResolve({ filter: COMPANION_SPECIFIER }, async ({ path, importer, resolveDir, kind, pluginData }) => {
        if (pluginData === OWN_REQUEST) return null;
        const found = await resolveCompanion(path, async (specifier) => {
          const result = await build.resolve(specifier, { importer, resolveDir, kind, pluginData: OWN_REQUEST });
          return result.errors.length > 0 ? null : result.path;
        });
        return found && { path: found.grammar, suffix: found.query };
      });
      build.onLoad({ filter: GRAMMAR_PATH }, async ({ path, suffix, with: attributes }) => {
        // `with { type: "text" }` asks for the file itself. Early versions of esbuild have no attributes.
        const loaded = attributes?.type === undefined ? await loader.load(path + suffix) : null;
        return (
          loaded && {
            contents: loaded.code,
            loader: "js",
            resolveDir: dirname(path),
            watchFiles: [...loaded.watchFiles],
            errors: loaded.errors.map(esbuildMessageOf),
            warnings: loaded.warnings.map(esbuildMessageOf),
          }
        );
      });
    },
  };
}

function esbuildMessageOf(problem: Problem): PartialMessage {
  const { message, loc } = messageOf([problem]);
  return { text: message, location: loc ?? null };
}

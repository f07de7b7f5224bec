import { fileURLToPath } from "node:url";
import type { WebpackPluginInstance } from "webpack";
import { GrammarLoader } from "./grammar-loader.ts";
import { MODULE_ID, resolveCompanion } from "./ids.ts";
import type { PluginOptions } from "./options.ts";

export type { PluginOptions };

/** Lets webpack import `.ebnf`, `.tbnf` and `.g4` grammars as parsers. */
export function tbnf(options?: PluginOptions): WebpackPluginInstance {
  const item = {
    loader: fileURLToPath(new URL("./webpack-loader.js", import.meta.url)),
    type: "module",
    ident: "tbnf",
    options: { loader: new GrammarLoader(options) },
  };
  return {
    apply(compiler) {
      compiler.hooks.normalModuleFactory.tap("tbnf", (factory) => {
        factory.hooks.beforeResolve.tapPromise("tbnf", async (data) => {
          const find = (request: string): Promise<string | null> =>
            new Promise((resolve) => {
              const resolver = factory.getResolver("normal", {
                ...data.resolveOptions,
                dependencyType: data.dependencyType,
              });
              resolver.resolve(data.contextInfo, data.context, request, {}, (_error, path) =>
                resolve(path ? request : null),
              );
            });
          const found = await resolveCompanion(data.request, find);
          if (found) data.request = found.grammar + found.query;
        });
        // After the rules, which make an asset of `new URL(…)`, of `with { type: "text" }` and of what the user wishes.
        factory.hooks.afterResolve.tap("tbnf", ({ request, createData: { resource = "", type, loaders } }) => {
          const isCode = type?.startsWith("javascript/") && !request.includes("!");
          if (isCode && MODULE_ID.test(resource)) loaders?.push(item);
        });
      });
    },
  };
}

export default tbnf;

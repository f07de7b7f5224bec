import { normalize } from "node:path";
import type { LoaderContext } from "webpack";
import { type GrammarLoader, messageOf } from "./grammar-loader.ts";
import type { Problem } from "./grammar-module.ts";

export default async function load(this: LoaderContext<{ loader: GrammarLoader }>): Promise<string> {
  const loaded = await this.getOptions().loader.load(this.resourcePath + this.resourceQuery);
  if (!loaded) throw new Error(`${this.resource} is no grammar`);
  // On Windows, webpack's watcher knows paths only with backslashes.
  for (const path of loaded.watchFiles) this.addDependency(normalize(path));
  for (const warning of loaded.warnings) this.emitWarning(errorOf([warning]));
  if (loaded.errors.length > 0) throw errorOf(loaded.errors);
  return loaded.code;
}

/** Without a stack, which would be the plugin's and not the user's. */
function errorOf(problems: readonly Problem[]): Error {
  return Object.assign(new Error(messageOf(problems).message), { stack: "", hideStack: true });
}

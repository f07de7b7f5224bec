import { type GrammarLoader, messageOf } from "./grammar-loader.ts";
import { COMPANION_SPECIFIER, MODULE_ID, resolveCompanion } from "./ids.ts";

type Message = ReturnType<typeof messageOf>;

/** What the contexts of Rollup, Rolldown and Vite have in common. */
interface Context {
  resolve(source: string, importer: string | undefined, options: { skipSelf: true }): Promise<{ id: string } | null>;
  addWatchFile(path: string): void;
  warn(message: Message): void;
  error(message: Message): never;
}

interface Hook<Handler> {
  filter: { id: RegExp };
  handler: Handler;
}

export interface RollupHooks {
  name: string;
  resolveId: Hook<(this: Context, source: string, importer: string | undefined) => Promise<string | null>>;
  load: Hook<(this: Context, id: string) => Promise<{ code: string; map: null } | null>>;
}

/** A plugin for Rollup, and for the bundlers that take its plugins. */
export function rollupHooks(loader: GrammarLoader): RollupHooks {
  return {
    name: "tbnf",
    resolveId: {
      filter: { id: COMPANION_SPECIFIER },
      async handler(source, importer) {
        const found = await resolveCompanion(source, (it) => this.resolve(it, importer, { skipSelf: true }));
        return found && found.grammar.id + found.query;
      },
    },
    load: {
      filter: { id: MODULE_ID },
      async handler(id) {
        const loaded = await loader.load(id);
        if (!loaded) return null;
        for (const path of loaded.watchFiles) this.addWatchFile(path);
        for (const warning of loaded.warnings) this.warn(messageOf([warning]));
        if (loaded.errors.length > 0) this.error(messageOf(loaded.errors));
        return { code: loaded.code, map: null };
      },
    },
  };
}

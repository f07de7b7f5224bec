import type { GrammarModule, Problem } from "./grammar-module.ts";
import { MODULE_ID } from "./ids.ts";
import type { PluginOptions } from "./options.ts";

export interface Loaded {
  /** JavaScript. Empty if there are errors. */
  readonly code: string;
  readonly watchFiles: readonly string[];
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
}

/** What the plugins of all bundlers share: it compiles each grammar once for its parser and its companions. */
export class GrammarLoader {
  readonly #options: PluginOptions;
  /** What each grammar last gave. */
  readonly #modules = new Map<string, GrammarModule>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: PluginOptions = {}) {
    this.#options = options;
  }

  /** Null for an id that is not ours. */
  async load(id: string): Promise<Loaded | null> {
    const [, path, key] = MODULE_ID.exec(id) ?? [];
    if (path === undefined) return null;
    const compiling = this.#queue.then(() => this.#compile(path));
    this.#queue = compiling.catch(() => {});
    const { scripts, inputs, errors, warnings } = await compiling;
    // Vite takes a watched file for an import, so one that was only looked for would fail a sound grammar.
    const watchFiles = [...inputs].flatMap(([input, text]) => (text !== null || errors.length > 0 ? [input] : []));
    const code = scripts.get(key ?? "");
    const unasked = {
      text: `${path}: error: for its ${key} module, add "${key}" to the plugin's option emit`,
      place: null,
    };
    return {
      code: code ?? "",
      watchFiles,
      errors: code === undefined && errors.length === 0 ? [unasked] : errors,
      warnings: key === undefined ? warnings : [],
    };
  }

  /** The grammars that have errors, and that have read the file or looked for it. */
  async brokenGrammarsReading(file: string): Promise<string[]> {
    const broken = [...this.#modules].filter(([, { errors }]) => errors.length > 0);
    if (broken.length === 0) return [];
    const { dependsOn } = await import("./grammar-module.ts");
    return broken.flatMap(([path, module]) => (dependsOn(module, file) ? [path] : []));
  }

  async #compile(path: string): Promise<GrammarModule> {
    // The compiler is slow to load, and many runs of a bundler meet no grammar.
    const { compileGrammarModule } = await import("./grammar-module.ts");
    const module = await compileGrammarModule(path, this.#options, this.#modules.get(path));
    this.#modules.set(path, module);
    return module;
  }
}

/** For a bundler that takes one message. Its place is that of the first problem, with a column from 0. */
export function messageOf(problems: readonly Problem[]): {
  message: string;
  loc?: { file: string; line: number; column: number };
} {
  const message = problems.map(({ text }) => text).join("\n\n");
  const place = problems[0]?.place;
  return place ? { message, loc: { file: place.path, line: place.line, column: place.column - 1 } } : { message };
}

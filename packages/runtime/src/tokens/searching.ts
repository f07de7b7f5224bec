import { type Deriver, describeTokenFailure } from "./deriver.ts";
import type { ParserView, TokenHooks } from "./hooks.ts";
import type { PathTracer } from "./path-trace.ts";
import { Predictor } from "./predictor.ts";
import { Program } from "./program.ts";
import { Replay } from "./replay.ts";
import type { SearchHost } from "./search.ts";
import { Shortcuts } from "./shortcuts.ts";
import { type SearchMethod, SearchStrategy } from "./strategy.ts";
import type { ParserTables } from "./tables.ts";
import type { TokenList } from "./token-list.ts";
import type { Trail } from "./trail.ts";

export interface SearchSettings<Context> extends Pick<TokenHooks<Context>, "parserPredicates"> {
  readonly method?: SearchMethod | undefined;
  /** Called when the search goes back to try the alternative with this mark at this offset. It then takes no shortcuts. */
  readonly onRetry?: ((mark: number, offset: number) => void) | undefined;
  readonly trace?: PathTracer | undefined;
}

/** The way that serves every grammar. It keeps what it has worked out for each entry rule, so it is for one grammar. */
export function searching<Context>(settings: SearchSettings<Context> = {}): Deriver<Context> {
  const { method = "mixed", trace } = settings;
  const entries = new Map<number, { program: Program; predictor: Predictor; shortcuts: Shortcuts | null }>();
  return (tables, tokens, rule, options) => {
    const key = options.partial === true ? ~rule : rule;
    let entry = entries.get(key);
    if (!entry) {
      const program = new Program(tables.network, tables.kinds.length, rule, key < 0);
      const predictor = new Predictor(program);
      entry = { program, predictor, shortcuts: settings.onRetry ? null : new Shortcuts(program, predictor) };
      entries.set(key, entry);
    }
    // A predicate may keep its view of the tokens.
    if (settings.parserPredicates) tokens.isKept = true;
    const host = searchHostOf(settings, tables, tokens, options.context as Context);
    const strategy = new SearchStrategy(entry.program, entry.predictor, entry.shortcuts, tokens, host);
    const outcome = strategy.run(method);
    const report = (trail: Trail, fault: number): void =>
      trace?.(new Replay(tables.network, trail.items.subarray(0, trail.size), rule), tokens, fault, options);
    if (outcome.kind === "limit") {
      const reason = `the input is too ambiguous: no reading of it got past this place within the limit of ${outcome.limit} steps`;
      return { code: "too-deep", offset: tokens.starts[outcome.farthest] ?? 0, expected: [], reason };
    }
    if (outcome.kind === "refused") {
      if (trace) report(strategy.pathTo(outcome.farthest), outcome.farthest);
      return describeTokenFailure(tables, tokens, outcome.farthest, outcome.failures);
    }
    report(outcome.trail, -1);
    return { marks: outcome.trail.items, stop: outcome.stop };
  };
}

function searchHostOf<Context>(
  { parserPredicates, onRetry }: SearchSettings<Context>,
  { predicateArgs }: ParserTables,
  tokens: TokenList,
  context: Context,
): SearchHost {
  const noArgs: ParserView["args"] = {};
  let next = 0;
  const view = {
    input: tokens.text,
    args: noArgs,
    peek: (distance: number) =>
      next + distance >= 0 && next + distance < tokens.count - 1 ? tokens.at(next + distance) : null,
  };
  return {
    test(predicate, index) {
      next = index;
      view.args = predicateArgs?.[predicate] ?? noArgs;
      return parserPredicates?.[predicate]?.(view, context) ?? false;
    },
    retry: onRetry && ((mark, index) => onRetry(mark, tokens.starts[index] ?? 0)),
  };
}

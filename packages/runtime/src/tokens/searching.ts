import type { Deriver } from "./deriver.ts";
import type { ParserView, TokenHooks } from "./hooks.ts";
import type { PathTracer } from "./path-trace.ts";
import { Replay } from "./replay.ts";
import type { SearchHost } from "./search.ts";
import { planSearch, type SearchMethod, type SearchPlan, SearchStrategy } from "./strategy.ts";
import type { ParserTables } from "./tables.ts";
import type { TokenList } from "./token-list.ts";

export interface SearchSettings<Context> extends Pick<TokenHooks<Context>, "parserPredicates"> {
  readonly method?: SearchMethod | undefined;
  /** Called when the search goes back to try the alternative with this mark at this offset. It then takes no shortcuts. */
  readonly onRetry?: ((mark: number, offset: number) => void) | undefined;
  readonly trace?: PathTracer | undefined;
}

/** The way that serves every grammar. It keeps what it has worked out for each entry rule, so it is for one grammar. */
export function searching<Context>(settings: SearchSettings<Context> = {}): Deriver<Context> {
  const { method = "mixed", trace } = settings;
  const plans = new Map<number, SearchPlan>();
  return (tables, tokens, rule, options) => {
    const key = options.partial === true ? ~rule : rule;
    const plan = plans.get(key) ?? planSearch(tables, rule, key < 0, !settings.onRetry);
    plans.set(key, plan);
    // A predicate may keep its view of the tokens.
    if (settings.parserPredicates) tokens.isKept = true;
    const strategy = new SearchStrategy(
      plan,
      tokens,
      searchHostOf(settings, tables, tokens, options.context as Context),
    );
    const outcome = strategy.run(method);
    if (trace && outcome.kind !== "limit") {
      const fault = outcome.kind === "refused" ? outcome.index : -1;
      const { items, size } = fault < 0 ? outcome.trail : strategy.pathTo(fault);
      trace(new Replay(tables.network, items.subarray(0, size), rule), tokens, fault, options);
    }
    return strategy.derivedOf(tables, outcome);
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
    peek: (distance: number) => tokens.peek(next + distance),
  };
  return {
    test(predicate, index) {
      next = index;
      view.args = predicateArgs?.[predicate] ?? noArgs;
      return parserPredicates?.[predicate]?.(view, context) ?? false;
    },
    retry: (mark, index) => onRetry?.(mark, tokens.starts[index] ?? 0),
  };
}

import type { Predictor } from "./predictor.ts";
import type { Program } from "./program.ts";
import { Recognizer } from "./recognizer.ts";
import { Search, type SearchHost } from "./search.ts";
import type { TokenList } from "./token-list.ts";
import { Trail } from "./trail.ts";

// Both methods are cubic at worst. They give up at a limit that is linear in the input.
const SPARE_STEPS = 20_000_000;
const STEPS_A_TOKEN = 250;
/** In place of SPARE_STEPS, for the search's first try. */
const FIRST_SPARE_STEPS = 500_000;

/** Tests hold the usual mix to the others: the search without lookahead, remembering everything, and the recognizer. */
export type SearchMethod = "mixed" | "general" | "recognizer";

export type SearchOutcome =
  /** `stop` is the first token left over. */
  | { readonly kind: "derived"; readonly trail: Trail; readonly stop: number }
  /** The states that failed at the farthest token. A return stands for the end of input. */
  | { readonly kind: "refused"; readonly farthest: number; readonly failures: readonly number[] }
  | { readonly kind: "limit"; readonly farthest: number; readonly limit: number };

/** Chooses how to find the derivation of some tokens. Every method finds the same one. */
export class SearchStrategy {
  private readonly program: Program;
  private readonly predictor: Predictor;
  private readonly tokens: TokenList;
  private readonly host: SearchHost;
  private readonly limit: number;

  constructor(program: Program, predictor: Predictor, tokens: TokenList, host: SearchHost) {
    this.program = program;
    this.predictor = predictor;
    this.tokens = tokens;
    this.host = host;
    this.limit = SPARE_STEPS + STEPS_A_TOKEN * tokens.count;
  }

  run(method: SearchMethod): SearchOutcome {
    const { limit, host } = this;
    if (method === "general") return this.search(limit, true, host);
    if (method === "recognizer") return this.recognize();
    const first = this.search(limit - SPARE_STEPS + FIRST_SPARE_STEPS, false, host);
    if (first.kind !== "limit") return first;
    const second = this.recognize();
    if (second.kind !== "limit") return second;
    // There may be too many readings to look at, and the first of them within reach.
    const third = this.search(limit, false, { test: host.test });
    return third.kind === "limit" && third.farthest < second.farthest ? second : third;
  }

  /** The best path that gets to the token, if the search finds it within the limit. */
  pathTo(index: number): Trail {
    const search = new Search(this.program, this.predictor, this.tokens.kinds, { test: this.host.test });
    search.stopsAt = index;
    search.budget = this.limit;
    search.run(this.tokens.count);
    search.trail.straighten();
    return search.trail;
  }

  private search(limit: number, isGeneral: boolean, host: SearchHost): SearchOutcome {
    const { program, predictor, tokens } = this;
    const search = new Search(program, predictor, tokens.kinds, host);
    search.budget = limit;
    if (isGeneral) search.farthest = tokens.count;
    const stop = search.run(isGeneral ? 0 : tokens.count);
    search.release();
    if (stop >= 0) {
      search.trail.straighten();
      return { kind: "derived", trail: search.trail, stop };
    }
    if (search.budget < 0) return { kind: "limit", farthest: Math.min(search.farthest, tokens.count - 1), limit };
    const explanation = new Search(program, predictor, tokens.kinds, { test: host.test });
    explanation.run(isGeneral ? 0 : search.farthest);
    return { kind: "refused", farthest: explanation.farthest, failures: explanation.failures };
  }

  private recognize(): SearchOutcome {
    const { program, predictor, tokens, host, limit } = this;
    const recognizer = new Recognizer(program, predictor, tokens.kinds, host, limit);
    const trail = new Trail();
    const isAccepted = recognizer.accepts();
    const stop = isAccepted ? recognizer.derive(trail) : -1;
    const { farthest } = recognizer;
    const isRefused = !isAccepted && recognizer.budget >= 0;
    const failures = isRefused ? recognizer.explain() : [];
    recognizer.release();
    if (stop >= 0) return { kind: "derived", trail, stop };
    return isRefused ? { kind: "refused", farthest, failures } : { kind: "limit", farthest, limit };
  }
}

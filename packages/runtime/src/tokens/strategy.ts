import type { Predictor } from "./predictor.ts";
import type { Program } from "./program.ts";
import { Recognizer } from "./recognizer.ts";
import { Search, type SearchHost } from "./search.ts";
import type { Shortcuts } from "./shortcuts.ts";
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
  private readonly shortcuts: Shortcuts | null;
  private readonly tokens: TokenList;
  private readonly host: SearchHost;
  private readonly limit: number;
  /** Whether the recognizer has found that there is a derivation. */
  private isAccepted = false;

  constructor(
    program: Program,
    predictor: Predictor,
    shortcuts: Shortcuts | null,
    tokens: TokenList,
    host: SearchHost,
  ) {
    this.shortcuts = shortcuts;
    this.program = program;
    this.predictor = predictor;
    this.tokens = tokens;
    this.host = host;
    this.limit = SPARE_STEPS + STEPS_A_TOKEN * tokens.count;
  }

  run(method: SearchMethod): SearchOutcome {
    const { limit } = this;
    if (method === "recognizer") return this.recognize(limit);
    const search = new Search(this.program, this.predictor, this.shortcuts, this.tokens.kinds, this.host);
    const isGeneral = method === "general";
    if (isGeneral) search.farthest = this.tokens.count;
    const firstTry = isGeneral ? limit : limit - SPARE_STEPS + FIRST_SPARE_STEPS;
    const first = this.advance(search, firstTry, isGeneral);
    const outcome = first.kind === "limit" && !isGeneral ? this.goOn(search, firstTry) : first;
    search.release();
    return outcome;
  }

  /** Neither method is always the faster, so they take turns. */
  private goOn(search: Search, spent: number): SearchOutcome {
    const recognized = this.recognize(spent);
    if (recognized.kind !== "limit") return recognized;
    const searched = this.advance(search, this.limit - spent, false);
    if (searched.kind !== "limit") return searched;
    if (this.isAccepted) return this.recognize(this.limit);
    return searched.farthest < recognized.farthest ? recognized : searched;
  }

  /** The best path that gets to the token, if the search finds it within the limit. */
  pathTo(index: number): Trail {
    const search = new Search(this.program, this.predictor, null, this.tokens.kinds, { test: this.host.test });
    search.stopsAt = index;
    search.budget = this.limit;
    search.run(this.tokens.count);
    search.trail.straighten();
    return search.trail;
  }

  /** Starts the search, or lets it go on. */
  private advance(search: Search, steps: number, isGeneral: boolean): SearchOutcome {
    const { program, predictor, tokens, limit } = this;
    search.budget = steps;
    const stop = search.run(isGeneral ? 0 : tokens.count);
    if (stop >= 0) {
      search.trail.straighten();
      return { kind: "derived", trail: search.trail, stop };
    }
    if (search.hasChoices()) return { kind: "limit", farthest: Math.min(search.farthest, tokens.count - 1), limit };
    const explanation = new Search(program, predictor, this.shortcuts, tokens.kinds, { test: this.host.test });
    explanation.run(isGeneral ? 0 : search.farthest);
    return { kind: "refused", farthest: explanation.farthest, failures: explanation.failures };
  }

  /** `steps` limits the work of finding the derivation, once the input is known to have one. */
  private recognize(steps: number): SearchOutcome {
    const { program, predictor, tokens, host, limit } = this;
    const recognizer = new Recognizer(program, predictor, tokens.kinds, host, limit);
    const trail = new Trail();
    this.isAccepted = recognizer.accepts();
    const isRefused = !this.isAccepted && recognizer.budget >= 0;
    recognizer.budget = steps;
    const stop = this.isAccepted ? recognizer.derive(trail) : -1;
    const { farthest } = recognizer;
    const failures = isRefused ? recognizer.explain() : [];
    recognizer.release();
    if (stop >= 0) return { kind: "derived", trail, stop };
    return isRefused ? { kind: "refused", farthest, failures } : { kind: "limit", farthest, limit };
  }
}

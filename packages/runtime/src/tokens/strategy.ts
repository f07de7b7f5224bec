import { type Derived, describeTokenFailure } from "./deriver.ts";
import { Predictor } from "./predictor.ts";
import { Program } from "./program.ts";
import { Recognizer } from "./recognizer.ts";
import { Search, type SearchHost } from "./search.ts";
import { Shortcuts } from "./shortcuts.ts";
import type { ParserTables } from "./tables.ts";
import type { TokenList } from "./token-list.ts";
import { Trail } from "./trail.ts";

// Both methods are cubic at worst. They give up at a limit that is linear in the input.
const SPARE_STEPS = 20_000_000;
const STEPS_A_TOKEN = 250;
const MOST_COUNTED_TOKENS = 8_000_000;
/** In place of SPARE_STEPS, for the search's first try. */
const FIRST_SPARE_STEPS = 500_000;

/** Tests hold the usual mix to the others: the search without lookahead, remembering everything, and the recognizer. */
export type SearchMethod = "mixed" | "general" | "recognizer";

export interface SearchOutcome {
  readonly kind: "derived" | "refused" | "limit";
  /** The first token left over, or else the farthest that was reached. */
  readonly index: number;
  readonly trail: Trail;
  /** After a refusal, the states that failed there. A return stands for the end of input. */
  readonly failures: readonly number[];
}

/** What has been worked out for one entry rule, which later parses use again. */
export interface SearchPlan {
  readonly program: Program;
  readonly predictor: Predictor;
  readonly shortcuts: Shortcuts | null;
}

export function planSearch(tables: ParserTables, rule: number, isPartial: boolean, hasShortcuts: boolean): SearchPlan {
  const program = new Program(tables.network, tables.kinds.length, rule, isPartial);
  const predictor = new Predictor(program);
  return { program, predictor, shortcuts: hasShortcuts ? new Shortcuts(program, predictor) : null };
}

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

  constructor({ program, predictor, shortcuts }: SearchPlan, tokens: TokenList, host: SearchHost) {
    this.shortcuts = shortcuts;
    this.program = program;
    this.predictor = predictor;
    this.tokens = tokens;
    this.host = host;
    this.limit = SPARE_STEPS + STEPS_A_TOKEN * Math.min(tokens.count, MOST_COUNTED_TOKENS);
  }

  run(method: SearchMethod): SearchOutcome {
    const { limit } = this;
    if (method === "recognizer") return this.recognize(limit);
    const search = new Search(this.program, this.predictor, this.shortcuts, this.tokens.kinds, this.host);
    const isGeneral = method === "general";
    search.reportsRetries = true;
    if (isGeneral) search.farthest = this.tokens.count;
    const firstTry = isGeneral ? limit : limit - SPARE_STEPS + FIRST_SPARE_STEPS;
    const first = this.advance(search, firstTry, isGeneral);
    const outcome = first.kind === "limit" && !isGeneral ? this.goOn(search, firstTry) : first;
    search.release();
    return outcome;
  }

  derivedOf(tables: ParserTables, { kind, index, trail, failures }: SearchOutcome): Derived {
    const { tokens } = this;
    const marks = trail.items;
    if (kind === "derived") return { marks, stop: index };
    if (kind === "refused")
      return { marks, stop: index, failure: describeTokenFailure(tables, tokens, index, failures) };
    const reason = `the input is too ambiguous: no reading of it got past this place within the limit of ${this.limit} steps`;
    return {
      marks,
      stop: index,
      failure: { code: "too-deep", offset: tokens.starts[index] ?? 0, expected: [], reason },
    };
  }

  /** Neither method is always the faster, so they take turns. */
  private goOn(search: Search, spent: number): SearchOutcome {
    const recognized = this.recognize(spent);
    if (recognized.kind !== "limit") return recognized;
    const searched = this.advance(search, this.limit - spent, false);
    if (searched.kind !== "limit") return searched;
    if (this.isAccepted) return this.recognize(this.limit);
    return searched.index < recognized.index ? recognized : searched;
  }

  /** The best path that gets to the token, if the search finds it within the limit. */
  pathTo(index: number): Trail {
    const search = new Search(this.program, this.predictor, null, this.tokens.kinds, this.host);
    search.stopsAt = index;
    search.budget = this.limit;
    search.run(this.tokens.count);
    search.trail.straighten();
    return search.trail;
  }

  /** Starts the search, or lets it go on. */
  private advance(search: Search, steps: number, isGeneral: boolean): SearchOutcome {
    const { program, predictor, tokens } = this;
    const { trail } = search;
    search.budget = steps;
    const stop = search.run(isGeneral ? 0 : tokens.count);
    if (stop >= 0) {
      trail.straighten();
      return { kind: "derived", index: stop, trail, failures: [] };
    }
    if (search.hasChoices())
      return { kind: "limit", index: Math.min(search.farthest, tokens.count - 1), trail, failures: [] };
    const explanation = new Search(program, predictor, this.shortcuts, tokens.kinds, this.host);
    explanation.run(isGeneral ? 0 : search.farthest);
    return { kind: "refused", index: explanation.farthest, trail, failures: explanation.failures };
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
    if (stop >= 0) return { kind: "derived", index: stop, trail, failures };
    return { kind: isRefused ? "refused" : "limit", index: farthest, trail, failures };
  }
}

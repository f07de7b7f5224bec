import { type Costs, plainestChar } from "../costs.ts";
import { exprBuilders, isAssertion, type RuntimeExpr, type RuntimeExprOf } from "../exprs.ts";
import { type RuntimeGrammar, type RuntimeRule, ruleAt } from "../grammar.ts";
import { type CoverageTarget, GrammarGraph } from "./grammar-graph.ts";
import { drawChar, drawOne, drawWeighted, type RandomSource } from "./random.ts";
import { weightsInTable } from "./weights.ts";

/** A text that the user supplies for a rule or a kind of token. */
export interface SuppliedText {
  readonly text: string;
  smaller(): Iterable<SuppliedText>;
}

export const NO_SUPPLIED_TEXT: SuppliedText = { text: "", smaller: () => [] };

/** A derivation. A call or a choice has one part, its arm. A repetition has one for each round. */
export interface DerivationTree {
  readonly expr: RuntimeExpr;
  readonly parts: readonly DerivationTree[];
  /** Stands for the parts. For a token it is the kind, whose text depends on the lexer's mode and on `seed`. */
  readonly text?: string;
  readonly seed?: number;
  readonly supplied?: SuppliedText;
}

export interface GeneratorHost {
  readonly grammar: RuntimeGrammar;
  readonly costs: Costs;
  readonly weights: ReadonlyMap<RuntimeExpr, number>;
  /** How often a rule may be nested within itself before it takes the shortest way. */
  readonly depth: number;
  isSupplied(name: string): boolean;
  kindsOf(expr: RuntimeExprOf<"token">): readonly string[];
  /** Whether the text of a call is one that its rule takes. */
  isValid(rule: number, call: DerivationTree): boolean;
  /** The items after a lookahead as it allows them, or null if it does not. `witness` is a match of its body. */
  satisfy(
    lookahead: RuntimeExprOf<"lookahead">,
    rest: DerivationTree,
    witness: (() => DerivationTree) | null,
  ): DerivationTree | null;
}

/** The source of randomness and the budgets of one attempt. */
export interface GeneratorRun {
  readonly random: RandomSource;
  supply(name: string): SuppliedText;
  /** Takes the shortest way everywhere, as long as that is valid. */
  isMinimal: boolean;
  /** Stands in for the call that is the target. */
  subtree: DerivationTree | null;
  /** How many lists may get an item that the budget does not cover, so that few samples are empty. */
  extraItems: number;
  retries: number;
  spent: number;
  calls: number;
  /** How many matches of lookaheads are being made, one within the other. */
  witnesses: number;
  readonly nesting: number[];
}

const DEEPEST_DERIVATION = 250;
/** A lookahead can lead back to itself even by the shortest way. */
const DEEPEST_WITNESS = 2;

export function startRun(random: RandomSource, supply: GeneratorRun["supply"], isMinimal: boolean): GeneratorRun {
  return {
    random,
    supply,
    isMinimal,
    subtree: null,
    extraItems: 2,
    retries: 600,
    spent: 0,
    calls: 0,
    witnesses: 0,
    nesting: [],
  };
}

/** Makes random derivations of about a given number of tokens. */
export class DerivationGenerator {
  readonly graph: GrammarGraph;
  private readonly host: GeneratorHost;
  private readonly shares: ReadonlyMap<RuntimeExpr, number>;

  constructor(host: GeneratorHost) {
    this.host = host;
    this.shares = new Map(host.grammar.rules.flatMap((rule) => weightsInTable(host.grammar, rule, [])));
    this.graph = new GrammarGraph(host.grammar, host.costs, (rule) => this.isSupplied(ruleAt(host.grammar, rule)));
  }

  make(expr: RuntimeExpr, budget: number, target: CoverageTarget | null, run: GeneratorRun): DerivationTree {
    if (isAssertion(expr)) return { expr, parts: [] };
    const { random, isMinimal } = run;
    const onward = target?.arm === expr ? null : target;
    const within = (part: RuntimeExpr): DerivationTree => ({ expr, parts: [this.make(part, budget, onward, run)] });
    if (expr.kind === "literal" || expr.kind === "chars" || expr.kind === "token") run.spent++;
    switch (expr.kind) {
      case "literal": {
        const isUpperCase = expr.ignoresCase && !isMinimal && random() < 0.15;
        const text = isUpperCase ? expr.text.replace(/[a-z]/g, (it) => it.toUpperCase()) : expr.text;
        return { expr, parts: [], text };
      }
      case "chars":
        return { expr, parts: [], text: isMinimal ? plainestChar(expr.ranges) : drawChar(random, expr.ranges) };
      case "token": {
        const kinds = this.host.kindsOf(expr);
        const text = (isMinimal ? kinds[0] : drawOne(random, kinds)) ?? "";
        if (this.host.isSupplied(text)) return { expr, parts: [], text, supplied: run.supply(text) };
        return { expr, parts: [], text, seed: isMinimal ? 0 : 1 + Math.floor(random() * 2 ** 30) };
      }
      case "call":
        return this.call(expr, budget, onward, run);
      case "sequence":
        return { expr, parts: this.sequence(expr.items, budget, onward, run) };
      case "choice":
        return within(this.choose(expr.items, budget, onward, run));
      case "repeat": {
        const rounds = new Array<RuntimeExpr>(this.countRounds(expr, budget, onward, run)).fill(expr.body);
        return { expr, parts: this.share(rounds, budget, onward, run) };
      }
      case "field":
      case "scope":
        return within(expr.body);
      case "same":
        run.spent++;
        return { expr, parts: [] };
      case "edge":
        return { expr, parts: [] };
    }
  }

  private isSupplied({ name, part }: RuntimeRule): boolean {
    return part === null && this.host.isSupplied(name);
  }

  private call(
    expr: RuntimeExprOf<"call">,
    given: number,
    target: CoverageTarget | null,
    run: GeneratorRun,
  ): DerivationTree {
    const { host, graph } = this;
    const rule = ruleAt(host.grammar, expr.rule);
    if (run.subtree && target?.rule === expr.rule) return { ...run.subtree, expr };
    const { spent, isMinimal, extraItems } = run;
    if (this.isSupplied(rule)) {
      run.spent++;
      return { expr, parts: [], supplied: run.supply(rule.name) };
    }
    const isWord = graph.isWord(expr.rule) && run.calls > 0;
    const nesting = (run.nesting[expr.rule] ?? 0) + 1;
    const isTooDeep = nesting > host.depth || run.calls > DEEPEST_DERIVATION;
    run.nesting[expr.rule] = nesting;
    run.calls++;
    if (isTooDeep || isWord) run.extraItems = 0;
    let tree: DerivationTree;
    for (let tries = 0; ; tries++) {
      const wordLength = run.isMinimal
        ? 0
        : Math.floor(run.random() ** 2 * (expr.skips || rule.yields !== "value" ? 9 : 3) + run.random() * 2);
      // Each call costs a little, so that rules which match nothing cannot go on for ever.
      const left = given - (rule.part === "level" && rule.level > 0 ? 0.001 : 0.1);
      const budget = isWord ? host.costs.of(expr) + wordLength : isTooDeep ? Number.NEGATIVE_INFINITY : left;
      const arm = this.choose(rule.arms, budget, target, run);
      tree = { expr, parts: [this.make(arm, budget, target, run)] };
      const needsCheck = rule.isChecked || (isWord && (expr.skips || rule.yields !== "value"));
      if (!needsCheck || tries > (rule.isChecked ? 150 : 20) || run.retries <= 0 || host.isValid(expr.rule, tree))
        break;
      run.retries--;
      run.spent = spent;
      run.isMinimal = false;
    }
    if (isTooDeep || isWord) run.extraItems = extraItems;
    if (isWord) run.spent = spent + 1;
    run.isMinimal = isMinimal;
    run.nesting[expr.rule] = nesting - 1;
    run.calls--;
    return tree;
  }

  private choose(
    arms: readonly RuntimeExpr[],
    budget: number,
    target: CoverageTarget | null,
    run: GeneratorRun,
  ): RuntimeExpr {
    const { costs, weights } = this.host;
    const cheapest = costs.cheapest(arms) ?? { kind: "end" };
    if (arms.length < 2) return cheapest;
    if (target) return arms[this.nearest(arms, target, run)] ?? cheapest;
    if (run.isMinimal) return cheapest;
    const least = costs.of(cheapest);
    const chances = arms.map((arm) => {
      const grows = this.graph.grows(arm);
      if (costs.of(arm) > Math.max(budget, least) + (grows ? 0 : 8)) return 0;
      if (!weights.has(arm) && this.graph.needsNonAscii(arm)) return 0.2 / arms.length;
      return weights.get(arm) ?? (this.shares.get(arm) ?? 1) * (grows ? 1 + Math.max(budget - least, 0) / 3 : 1);
    });
    return drawWeighted(run.random, arms, chances) ?? cheapest;
  }

  private nearest(exprs: readonly RuntimeExpr[], target: CoverageTarget, run: GeneratorRun): number {
    const distances = exprs.map((expr) => this.graph.distance(expr, target));
    const least = distances.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
    const best = [...exprs.keys()].filter((at) => Number.isFinite(least) && distances[at] === least);
    if (!run.isMinimal) return drawOne(run.random, best) ?? -1;
    return best.sort((a, b) => this.host.costs.of(exprs[a]) - this.host.costs.of(exprs[b]))[0] ?? -1;
  }

  private countRounds(
    { body, min, max }: RuntimeExprOf<"repeat">,
    budget: number,
    target: CoverageTarget | null,
    run: GeneratorRun,
  ): number {
    const { random } = run;
    const cost = this.host.costs.of(body);
    const least = target ? Math.max(min, 1) : min;
    if (run.isMinimal || !Number.isFinite(cost)) return least;
    const grows = this.graph.grows(body);
    const affordable = Math.floor(budget / Math.max(Math.floor(cost), 1) + 0.2);
    if (affordable < 1) {
      if (least > 0) return least;
      if (max === 1 && !grows) return random() < 0.3 ? 1 : 0;
      return run.extraItems > 0 && run.extraItems-- > 0 && random() < 0.9 ? 1 : 0;
    }
    if (least === 0 && random() < (max === 1 && !grows ? 0.5 : 0.07)) return 0;
    const drawn = 1 + Math.floor(random() * (grows ? Math.min(affordable, 1.5 * Math.sqrt(affordable)) : affordable));
    return Math.min(max, Math.max(min, drawn));
  }

  private sequence(
    items: readonly RuntimeExpr[],
    budget: number,
    target: CoverageTarget | null,
    run: GeneratorRun,
  ): DerivationTree[] {
    const { spent, isMinimal } = run;
    for (let tries = 0; ; tries++) {
      const drafted = this.share(items, budget, target, run);
      let parts: DerivationTree[] | null = drafted;
      for (let at = items.length - 1; at >= 0 && parts; at--) {
        const item = items[at];
        if (item?.kind !== "lookahead") continue;
        const rest: DerivationTree = { expr: exprBuilders.sequence(items.slice(at + 1)), parts: parts.slice(at + 1) };
        const witness = run.witnesses < DEEPEST_WITNESS ? () => this.witness(item.body, run) : null;
        const allowed = this.host.satisfy(item, rest, witness);
        parts = allowed === rest ? parts : allowed && [...parts.slice(0, at + 1), allowed];
      }
      run.isMinimal = isMinimal;
      if (parts || tries > 12 || run.retries-- <= 0) return parts ?? drafted;
      run.spent = spent;
      run.isMinimal = false;
    }
  }

  private witness(body: RuntimeExpr, run: GeneratorRun): DerivationTree {
    run.witnesses++;
    const tree = this.make(body, 2, null, run);
    run.witnesses--;
    return tree;
  }

  /** Deals the budget out unevenly, and passes on what a part leaves over. */
  private share(
    exprs: readonly RuntimeExpr[],
    budget: number,
    target: CoverageTarget | null,
    run: GeneratorRun,
  ): DerivationTree[] {
    const { costs } = this.host;
    const targeted = target ? this.nearest(exprs, target, run) : -1;
    const claims = exprs.map((expr) => (this.graph.grows(expr) ? run.random() ** 3 + 0.01 : 0));
    let unclaimed = claims.reduce((sum, claim) => sum + claim, 0);
    let spare = exprs.reduce((rest, expr) => rest - costs.of(expr), budget);
    return exprs.map((expr, at) => {
      const claim = claims[at] ?? 0;
      const before = run.spent;
      const extra = spare <= 0 ? spare : claim > 0 ? (spare * claim) / unclaimed : Math.min(spare, 4);
      const tree = this.make(expr, costs.of(expr) + extra, at === targeted ? target : null, run);
      unclaimed = Math.max(unclaimed - claim, 0.01);
      spare -= Math.max(run.spent - before - costs.of(expr), run.spent === before ? extra : 0, 0);
      return tree;
    });
  }
}

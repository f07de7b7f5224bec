import { inRanges } from "@tbnf/runtime";
import type { CodeRanges, RuntimeExpr } from "./exprs.ts";
import { type RuleParser, type RuntimeGrammar, ruleAt } from "./grammar.ts";

/** The arms that a match went through, those of the rules that it called in lists of their own. */
export type ArmTrail = (RuntimeExpr | ArmTrail)[];

interface CallResult {
  readonly end: number;
  readonly trail: ArmTrail;
}

interface GrowingSeed {
  readonly rule: number;
  readonly at: number;
  best: CallResult;
  /** The matches at its offset that depend on no seed. */
  readonly memo: Map<number, CallResult>;
}

const NO_MATCH: CallResult = { end: -1, trail: [] };

/** Runs any part of a grammar over characters on one text, as the lowering to steps left it. It builds no values. */
export class Matcher {
  trail: ArmTrail = [];
  /** The furthest offset at which something did not match. */
  farthest = 0;
  private readonly grammar: RuntimeGrammar;
  private readonly text: string;
  private readonly parse: RuleParser | null;
  private readonly isFragment: boolean;
  private readonly memo = new Map<number, CallResult>();
  /** The left-recursive rules that are growing, innermost last. */
  private readonly seeds: GrowingSeed[] = [];
  /** The outermost seed that the rule under way has used. */
  private seedUsed = Number.POSITIVE_INFINITY;
  /** Tangled left recursion takes exponential time. When this runs out, nothing matches any more. */
  private fuel: number;
  private heedsSkips = true;

  /** Without `parse`, checks pass and externs fail. At the end of a fragment, every lookahead holds. */
  constructor(grammar: RuntimeGrammar, text: string, parse: RuleParser | null, isFragment: boolean) {
    this.grammar = grammar;
    this.text = text;
    this.parse = parse;
    this.isFragment = isFragment;
    this.fuel = 1000 + 100 * text.length;
  }

  /** Where the match ends, or -1. */
  match(expr: RuntimeExpr, from: number): number {
    const mark = this.trail.length;
    const found = this.fuel > 0 ? this.run(expr, expr.skips && this.heedsSkips ? this.skip(from) : from) : -1;
    const end = this.fuel > 0 ? found : -1;
    if (end < 0) this.farthest = Math.max(this.farthest, from);
    if (end < 0 || expr.kind === "lookahead") this.trail.length = mark;
    return end;
  }

  /** As `match`, but only the rules that it calls skip whitespace. */
  matchWithoutSkips(expr: RuntimeExpr, from: number): number {
    this.heedsSkips = false;
    const end = this.match(expr, from);
    this.heedsSkips = true;
    return end;
  }

  private call(number: number, from: number): number {
    const { isLeftRecursive, skipsOnEntry } = ruleAt(this.grammar, number);
    const { end, trail } = this.recall(number, skipsOnEntry ? this.skip(from) : from, isLeftRecursive);
    if (end >= 0) this.trail.push(trail);
    return end;
  }

  private recall(number: number, at: number, grows: boolean): CallResult {
    const { seeds } = this;
    const depth = seeds.length;
    for (let index = depth - 1, seed = seeds[index]; seed?.at === at; seed = seeds[--index]) {
      if (seed.rule !== number) continue;
      this.seedUsed = Math.min(this.seedUsed, index);
      return seed.best;
    }
    const innermost = seeds[depth - 1];
    const memo = innermost?.at === at ? innermost.memo : this.memo;
    const key = at * this.grammar.rules.length + number;
    const known = memo.get(key);
    if (known) return known;
    const usedBefore = this.seedUsed;
    this.seedUsed = Number.POSITIVE_INFINITY;
    const found = grows ? this.grow(number, at) : this.once(number, at);
    if (this.seedUsed >= depth) memo.set(key, found);
    else this.fuel--;
    this.seedUsed = Math.min(usedBefore, this.seedUsed);
    return found;
  }

  private grow(rule: number, at: number): CallResult {
    const seed: GrowingSeed = { rule, at, best: NO_MATCH, memo: new Map() };
    this.seeds.push(seed);
    for (let grown = this.once(rule, at); grown.end > seed.best.end; grown = this.once(rule, at)) seed.best = grown;
    this.seeds.pop();
    return seed.best;
  }

  skip(from: number): number {
    const { chars } = this.grammar;
    return chars ? Math.max(this.call(chars.whitespace, from), from) : from;
  }

  private once(number: number, from: number): CallResult {
    const rule = ruleAt(this.grammar, number);
    const { trail: outer, heedsSkips } = this;
    const trail: ArmTrail = [];
    this.trail = trail;
    this.heedsSkips = true;
    let end = this.firstOf(rule.arms, from);
    this.trail = outer;
    this.heedsSkips = heedsSkips;
    if (rule.yields === "extern" || (rule.isChecked && !rule.isLeftRecursive && end >= 0 && this.parse)) {
      const result = this.parse?.(rule.name, this.text.slice(from), true);
      end = result?.ok ? from + result.end : -1;
    }
    return { end, trail };
  }

  private firstOf(arms: readonly RuntimeExpr[], from: number): number {
    for (const arm of arms) {
      const end = this.match(arm, from);
      if (end < 0) continue;
      this.trail.push(arm);
      return end;
    }
    return -1;
  }

  private run(expr: RuntimeExpr, from: number): number {
    const { text } = this;
    switch (expr.kind) {
      case "literal": {
        const { folded, notBefore } = expr;
        const exact = text.startsWith(expr.text, from) ? from + expr.text.length : -1;
        const end = exact < 0 && folded.length > 0 ? folded.reduce((at, set) => this.char(set, at), from) : exact;
        return end < 0 || notBefore.length === 0 || this.char(notBefore, end) < 0 ? end : -1;
      }
      case "chars":
        return this.char(expr.ranges, from);
      case "call":
        return this.call(expr.rule, from);
      case "sequence":
        return expr.items.reduce((at, item) => (at < 0 ? at : this.match(item, at)), from);
      case "choice":
        return this.firstOf(expr.items, from);
      case "repeat":
        for (let rounds = 0, at = from; ; rounds++) {
          const end = rounds < expr.max ? this.match(expr.body, at) : -1;
          if (end <= at) return end < 0 && rounds < expr.min ? -1 : at;
          at = end;
        }
      case "lookahead":
        if (this.isFragment && from === text.length) return from;
        return this.match(expr.body, from) < 0 === expr.negated ? from : -1;
      case "field":
        return this.match(expr.body, from);
      case "end":
        return from === text.length ? from : -1;
      case "token":
        return -1;
    }
  }

  /** Fails at -1 too, so that matches can be chained. */
  private char(ranges: CodeRanges, at: number): number {
    const code = this.text.codePointAt(at) ?? -1;
    return inRanges(ranges, code) ? at + (code > 0xffff ? 2 : 1) : -1;
  }
}

/** Whether the expression matches all of a text that more may follow. */
export function matchesFragment(
  grammar: RuntimeGrammar,
  expr: RuntimeExpr,
  text: unknown,
  parse: RuleParser | null,
): boolean {
  return typeof text === "string" && new Matcher(grammar, text, parse, true).match(expr, 0) === text.length;
}

import { compareColumns, inRanges, isFirstOnLine, lastOf, remembered } from "@tbnf/runtime";
import { type CodeRanges, exprBuilders, type RuntimeExpr, type RuntimeExprOf } from "./exprs.ts";
import { type RuleParser, type RuntimeGrammar, type RuntimeRule, ruleAt } from "./grammar.ts";

/**
 * The arms that a match went through, those of the rules that it called in lists of their own. In a grammar with scopes
 * it also has the offsets at which each terminal starts and ends, since a remembered text leaves out what was skipped.
 */
export type ArmTrail = (RuntimeExpr | number | ArmTrail)[];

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

/** What a match depends on besides its offset. */
interface HandedDown {
  /** The offset of the token that set the margin, or -1. */
  readonly margin: number;
  /** The rule that is skipped, or -1. */
  readonly whitespace: number;
  readonly isLooking: boolean;
}

const NO_MATCH: CallResult = { end: -1, trail: [] };

/** Runs any part of a grammar over characters on one text, as the lowering to steps left it. It builds no values. */
export class Matcher {
  trail: ArmTrail = [];
  /** The furthest offset at which something did not match. */
  farthest = 0;
  /** In a fragment, a part has depended on a margin or a remembered text from outside it. */
  lacksContext = false;
  private readonly grammar: RuntimeGrammar;
  private readonly text: string;
  private readonly parse: RuleParser | null;
  private readonly isFragment: boolean;
  private readonly hasScopes: boolean;
  private readonly memo = new Map<number, CallResult>();
  /** The left-recursive rules that are growing, innermost last. */
  private readonly seeds: GrowingSeed[] = [];
  /** The outermost seed that the rule under way has used. */
  private seedUsed = Number.POSITIVE_INFINITY;
  /** Tangled left recursion takes exponential time. When this runs out, nothing matches any more. */
  private fuel: number;
  private heedsSkips = true;
  private handed: HandedDown;
  /** Keeps apart the results under each `handed`. */
  private firstKey = 0;
  private firstKeys: Map<string, number> | null = null;
  private texts: Map<number, string> | null = null;
  private testsHold = true;
  private hasMetTest = false;

  /** Without `parse`, checks pass and externs fail. At the end of a fragment, every lookahead holds. */
  constructor(
    grammar: RuntimeGrammar,
    text: string,
    parse: RuleParser | null,
    isFragment: boolean,
    whitespace = grammar.chars?.whitespace ?? -1,
  ) {
    this.handed = { margin: -1, whitespace, isLooking: false };
    this.grammar = grammar;
    this.text = text;
    this.parse = parse;
    this.isFragment = isFragment;
    this.hasScopes = grammar.chars?.hasScopes ?? false;
    this.fuel = 1000 + 100 * text.length;
  }

  /** Where the match ends, or -1. */
  match(expr: RuntimeExpr, from: number): number {
    const mark = this.trail.length;
    const start = this.fuel > 0 && expr.skips && this.heedsSkips ? this.skip(from) : from;
    const found = this.fuel > 0 ? this.run(expr, start) : -1;
    const end = this.fuel > 0 && !(found > start && this.isOffside(expr, start)) ? found : -1;
    if (this.hasScopes && end > start && this.isTerminal(expr)) this.trail.push(start, end);
    if (end < 0 && expr.commits && !this.handed.isLooking) this.fuel = 0;
    if (end < 0) this.farthest = Math.max(this.farthest, from);
    if (end < 0 || expr.kind === "lookahead") this.trail.length = mark;
    return end;
  }

  /** As the rule matches the start of the text when it is the entry point. */
  enter(number: number): number {
    const { skips, leader } = ruleAt(this.grammar, number);
    const from = skips ? this.skip(0) : 0;
    const attempt = (): CallResult => {
      this.trail = [];
      return { end: this.match(exprBuilders.call(number), from), trail: this.trail };
    };
    let longest = attempt();
    // The leader of its cycle takes all that it can, so the rule is also tried on each seed of that.
    if (leader >= 0 && (longest.end < 0 || (skips ? this.skip(longest.end) : longest.end) < this.text.length)) {
      this.grow(leader, ruleAt(this.grammar, leader).skips ? this.skip(from) : from, () => {
        const found = attempt();
        if (found.end > longest.end) longest = found;
      });
    }
    this.trail = longest.trail;
    return this.fuel > 0 ? longest.end : -1;
  }

  /** As `match`, but only the rules that it calls skip whitespace. */
  matchWithoutSkips(expr: RuntimeExpr, from: number): number {
    this.heedsSkips = false;
    const end = this.match(expr, from);
    this.heedsSkips = true;
    return end;
  }

  private isTerminal(expr: RuntimeExpr): boolean {
    if (expr.kind === "call") return ruleAt(this.grammar, expr.rule).yields === "extern";
    return expr.kind === "literal" || expr.kind === "chars" || expr.kind === "same";
  }

  private isOffside(expr: RuntimeExpr, at: number): boolean {
    const { margin } = this.handed;
    if (margin < 0 || at === margin || !expr.skips || expr.kind === "scope") return false;
    if (expr.kind === "call" && ruleAt(this.grammar, expr.rule).skips) return false;
    return isFirstOnLine(this.text, at) && compareColumns(this.text, at, margin) !== "right";
  }

  private matchUnder(change: Partial<HandedDown>, expr: RuntimeExpr, from: number): number {
    const { handed, firstKey } = this;
    const inner = { ...handed, ...change };
    const keys = this.firstKeys ?? new Map<string, number>();
    const nextKey = (keys.size + 1) * (this.text.length + 1) * this.grammar.rules.length;
    this.firstKeys = keys;
    this.firstKey = remembered(keys, `${inner.margin} ${inner.whitespace} ${inner.isLooking}`, () => nextKey);
    this.handed = inner;
    const end = this.match(expr, from);
    this.handed = handed;
    this.firstKey = firstKey;
    return end;
  }

  private scope({ scope, body, subject }: RuntimeExprOf<"scope">, from: number): number {
    const { text, texts } = this;
    const { margin } = this.handed;
    switch (scope) {
      case "indented": {
        const fits = from < text.length && compareColumns(text, from, margin) === "right";
        return fits ? this.matchUnder({ margin: from }, body, from) : -1;
      }
      case "aligned": {
        if (margin < 0) return this.unknown();
        const isAligned = isFirstOnLine(text, from) && compareColumns(text, from, margin) === "aligned";
        return isAligned || from === text.length ? this.matchUnder({ margin: from }, body, from) : -1;
      }
      case "free":
        return this.matchUnder({ margin: -1 }, body, from);
      case "skipping":
        return this.matchUnder({ whitespace: subject }, body, from);
      case "memory": {
        this.texts = new Map();
        const end = this.match(body, from);
        this.texts = texts;
        return end;
      }
      case "remember": {
        const mark = this.trail.length;
        const end = this.match(body, from);
        const offsets = offsetsIn(this.trail.slice(mark));
        if (end >= 0) texts?.set(subject, text.slice(offsets[0] ?? 0, lastOf(offsets) ?? 0));
        return end;
      }
    }
  }

  private unknown(): number {
    if (!this.handed.isLooking) this.lacksContext = true;
    return -1;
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
    const key = this.firstKey + at * this.grammar.rules.length + number;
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

  private grow(rule: number, at: number, onSeed?: () => void): CallResult {
    const seed: GrowingSeed = { rule, at, best: NO_MATCH, memo: new Map() };
    this.seeds.push(seed);
    for (;;) {
      onSeed?.();
      const grown = this.once(rule, at);
      if (grown.end <= seed.best.end) break;
      seed.best = grown;
    }
    this.seeds.pop();
    return seed.best;
  }

  skip(from: number): number {
    const { whitespace } = this.handed;
    const mark = this.trail.length;
    const end = whitespace < 0 ? from : Math.max(this.call(whitespace, from), from);
    if (this.hasScopes) this.trail.length = mark;
    return end;
  }

  private once(number: number, from: number): CallResult {
    const rule = ruleAt(this.grammar, number);
    const { hasMetTest } = this;
    this.hasMetTest = false;
    const held = this.byArms(rule, from, true);
    // The parser cannot be told what has been handed down.
    const { margin, whitespace } = this.handed;
    const canAsk = !rule.skips || (margin < 0 && whitespace === this.grammar.chars?.whitespace);
    const asks = rule.isChecked && !rule.isLeftRecursive && (held.end >= 0 || this.hasMetTest) && canAsk;
    const end = rule.yields === "extern" || (asks && this.parse) ? this.parsedEnd(rule, from) : held.end;
    // Nor does it tell which tests held. Either way that ends where it does may have been taken.
    const failed = this.hasMetTest && this.parse ? this.byArms(rule, from, false) : null;
    this.hasMetTest = hasMetTest;
    if (!failed) return end === held.end ? held : { end, trail: held.trail };
    const ways = [held, failed].filter((way) => way.end === end);
    return end < 0 && !canAsk ? failed : { end, trail: ways.map(({ trail }) => trail) };
  }

  private byArms({ arms }: RuntimeRule, from: number, testsHold: boolean): CallResult {
    const { trail: outer, heedsSkips, testsHold: outerTestsHold } = this;
    const trail: ArmTrail = [];
    this.trail = trail;
    this.heedsSkips = true;
    this.testsHold = testsHold;
    const end = this.firstOf(arms, from);
    this.trail = outer;
    this.heedsSkips = heedsSkips;
    this.testsHold = outerTestsHold;
    return { end, trail };
  }

  private parsedEnd({ name }: RuntimeRule, from: number): number {
    const result = this.parse?.(name, this.text.slice(from), true);
    return result?.ok ? from + result.end : -1;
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
      case "lookahead": {
        if (this.isFragment && from === text.length) return from;
        const matters = !this.handed.isLooking && (this.hasScopes || this.grammar.chars?.hasCommits);
        const end = matters ? this.matchUnder({ isLooking: true }, expr.body, from) : this.match(expr.body, from);
        return end < 0 === expr.negated ? from : -1;
      }
      case "scope":
        return this.scope(expr, from);
      case "same": {
        const same = this.texts?.get(expr.subject);
        if (same === undefined) return this.unknown();
        return text.startsWith(same, from) ? from + same.length : -1;
      }
      case "test":
        this.hasMetTest = true;
        return this.testsHold ? from : -1;
      case "edge":
        return from;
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

function offsetsIn(trail: ArmTrail): number[] {
  return trail.flatMap((entry) => (Array.isArray(entry) ? offsetsIn(entry) : typeof entry === "number" ? entry : []));
}

/** Whether the expression can match all of a text, with something before and after it. */
export function matchesFragment(
  grammar: RuntimeGrammar,
  expr: RuntimeExpr,
  text: unknown,
  parse: RuleParser | null,
): boolean {
  if (typeof text !== "string") return false;
  const matchesWith = (whitespace?: number): boolean => {
    const matcher = new Matcher(grammar, text, parse, true, whitespace);
    return matcher.match(expr, 0) === text.length || matcher.lacksContext;
  };
  return matchesWith() || (grammar.chars?.otherWhitespaces.some(matchesWith) ?? false);
}

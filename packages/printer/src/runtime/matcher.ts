import { inRanges, remembered } from "@tbnf/runtime";
import { type Blueprint, type Form, type RuleParser, ruleAt } from "./blueprint.ts";

/** The arms that a match went through, those of the rules that it called in lists of their own. */
export type ArmTrail = (Form | ArmTrail)[];

interface RuleMatch {
  readonly end: number;
  readonly trail: ArmTrail;
}

interface GrowingSeed {
  readonly rule: number;
  readonly at: number;
  best: RuleMatch;
  /** The matches at its offset that depend on no seed. */
  readonly memo: Map<number, RuleMatch>;
}

const NO_MATCH: RuleMatch = { end: -1, trail: [] };
const foldedLiterals = new Map<string, RegExp>();

/** Matches any part of a grammar over characters against one text. It builds no values. */
export class Matcher {
  trail: ArmTrail = [];
  /** The furthest offset at which something did not match. */
  farthest = 0;
  private readonly blueprint: Blueprint;
  private readonly text: string;
  private readonly parse: RuleParser | null;
  private readonly isFragment: boolean;
  private readonly memo = new Map<number, RuleMatch>();
  /** The left-recursive rules that are growing, innermost last. */
  private readonly seeds: GrowingSeed[] = [];
  /** The outermost seed that the rule under way has used. */
  private seedUsed = Number.POSITIVE_INFINITY;
  /** Tangled left recursion takes exponential time. When this runs out, nothing matches any more. */
  private fuel: number;

  /** Without `parse`, checks pass and externs fail. At the end of a fragment, every lookahead holds. */
  constructor(blueprint: Blueprint, text: string, parse: RuleParser | null, isFragment: boolean) {
    this.blueprint = blueprint;
    this.text = text;
    this.parse = parse;
    this.isFragment = isFragment;
    this.fuel = 1000 + 100 * text.length;
  }

  /** Where the match ends, or -1. */
  match(form: Form, from: number, skips: boolean): number {
    const mark = this.trail.length;
    const found = this.fuel > 0 ? this.attempt(form, from, skips) : -1;
    const end = this.fuel > 0 ? found : -1;
    if (end < 0) this.farthest = Math.max(this.farthest, from);
    if (end < 0 || form.kind === "lookahead") this.trail.length = mark;
    return end;
  }

  call(number: number, from: number): number {
    const { isLeftRecursive, skips } = ruleAt(this.blueprint, number);
    const at = isLeftRecursive && skips ? this.skip(from) : from;
    const { end, trail } = this.recall(number, at, isLeftRecursive);
    if (end >= 0) this.trail.push(trail);
    return end;
  }

  private recall(number: number, at: number, grows: boolean): RuleMatch {
    const { seeds } = this;
    const depth = seeds.length;
    for (let index = depth - 1, seed = seeds[index]; seed?.at === at; seed = seeds[--index]) {
      if (seed.rule !== number) continue;
      this.seedUsed = Math.min(this.seedUsed, index);
      return seed.best;
    }
    const innermost = seeds[depth - 1];
    const memo = innermost?.at === at ? innermost.memo : this.memo;
    const key = at * this.blueprint.rules.length + number;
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

  private grow(rule: number, at: number): RuleMatch {
    const seed: GrowingSeed = { rule, at, best: NO_MATCH, memo: new Map() };
    this.seeds.push(seed);
    for (let grown = this.once(rule, at); grown.end > seed.best.end; grown = this.once(rule, at)) seed.best = grown;
    this.seeds.pop();
    return seed.best;
  }

  skip(from: number): number {
    const { chars } = this.blueprint;
    return chars ? Math.max(this.call(chars.whitespace, from), from) : from;
  }

  private once(number: number, from: number): RuleMatch {
    const rule = ruleAt(this.blueprint, number);
    const outer = this.trail;
    const trail: ArmTrail = [];
    this.trail = trail;
    let end = this.firstOf(rule.arms, from, rule.skips);
    this.trail = outer;
    if (rule.yields === "extern" || (rule.isChecked && !rule.isLeftRecursive && end >= 0 && this.parse)) {
      const result = this.parse?.(rule.name, this.text.slice(from), true);
      end = result?.ok ? from + result.end : -1;
    }
    return { end, trail };
  }

  private firstOf(arms: readonly Form[], from: number, skips: boolean): number {
    for (const arm of arms) {
      const end = this.match(arm, from, skips);
      if (end < 0) continue;
      this.trail.push(arm);
      return end;
    }
    return -1;
  }

  private attempt(form: Form, from: number, skips: boolean): number {
    const { text } = this;
    switch (form.kind) {
      case "literal":
        return this.literal(form, skips ? this.skip(from) : from, skips);
      case "chars": {
        const at = skips ? this.skip(from) : from;
        const code = text.codePointAt(at) ?? -1;
        return inRanges(form.ranges, code) ? at + (code > 0xffff ? 2 : 1) : -1;
      }
      case "call":
        return this.call(form.rule, skips ? this.skip(from) : from);
      case "sequence":
        return form.items.reduce((at, item) => (at < 0 ? at : this.match(item, at, skips)), from);
      case "choice":
        return this.firstOf(form.items, from, skips);
      case "repeat":
        for (let rounds = 0, at = from; ; rounds++) {
          const end = rounds < form.max ? this.match(form.body, at, skips) : -1;
          if (end <= at) return end < 0 && rounds < form.min ? -1 : at;
          at = end;
        }
      case "lookahead":
        if (this.isFragment && from === text.length) return from;
        return this.match(form.body, from, skips) < 0 === form.negated ? from : -1;
      case "field":
        return this.match(form.body, from, skips);
      case "end":
        return (skips ? this.skip(from) : from) === text.length ? text.length : -1;
      case "token":
        return -1;
    }
  }

  private literal({ text, ignoresCase }: Form & { kind: "literal" }, at: number, skips: boolean): number {
    let end = this.text.startsWith(text, at) ? at + text.length : -1;
    if (end < 0 && ignoresCase) {
      const pattern = remembered(
        foldedLiterals,
        text,
        () => new RegExp(text.replace(/[$(-+./?[-^{-}]/g, "\\$&"), "iuy"),
      );
      pattern.lastIndex = at;
      if (pattern.test(this.text)) end = pattern.lastIndex;
    }
    const word = this.blueprint.chars?.word ?? [];
    if (end < 0 || !skips || !inRanges(word, this.text.codePointAt(end) ?? -1)) return end;
    return inRanges(word, [...text].at(-1)?.codePointAt(0) ?? -1) ? -1 : end;
  }
}

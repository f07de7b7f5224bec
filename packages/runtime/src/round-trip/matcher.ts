import { type Blueprint, type Form, isInRanges, type RuleParser, remembered, ruleAt } from "./blueprint.ts";

/** The arms that a match went through, those of the rules that it called in lists of their own. */
export type ArmTrail = (Form | ArmTrail)[];

interface RuleMatch {
  readonly end: number;
  readonly trail: ArmTrail;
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
  private readonly seeds = new Map<number, RuleMatch>();
  /** For each offset, how many left-recursive rules are growing there. */
  private readonly growing: number[] = [];

  /** Without `parse`, checks pass and externs fail. At the end of a fragment, every lookahead holds. */
  constructor(blueprint: Blueprint, text: string, parse: RuleParser | null, isFragment: boolean) {
    this.blueprint = blueprint;
    this.text = text;
    this.parse = parse;
    this.isFragment = isFragment;
  }

  /** Where the match ends, or -1. */
  match(form: Form, from: number, skips: boolean): number {
    const mark = this.trail.length;
    const end = this.attempt(form, from, skips);
    if (end < 0) this.farthest = Math.max(this.farthest, from);
    if (end < 0 || form.kind === "lookahead") this.trail.length = mark;
    return end;
  }

  call(number: number, from: number): number {
    const { isLeftRecursive, skips } = ruleAt(this.blueprint, number);
    const at = isLeftRecursive && skips ? this.skip(from) : from;
    const key = at * this.blueprint.rules.length + number;
    const isStable = !this.growing[at];
    let best = isStable ? this.memo.get(key) : this.seeds.get(key);
    if (!best && isLeftRecursive) {
      this.growing[at] = (this.growing[at] ?? 0) + 1;
      for (let grown = NO_MATCH; !best || grown.end > best.end; grown = this.once(number, at)) {
        best = grown;
        this.seeds.set(key, best);
      }
      this.seeds.delete(key);
      this.growing[at] = (this.growing[at] ?? 1) - 1;
    }
    best ??= this.once(number, at);
    if (isStable) this.memo.set(key, best);
    if (best.end >= 0) this.trail.push(best.trail);
    return best.end;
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
        return isInRanges(form.ranges, code) ? at + (code > 0xffff ? 2 : 1) : -1;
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
    if (end < 0 || !skips || !isInRanges(word, this.text.codePointAt(end) ?? -1)) return end;
    return isInRanges(word, [...text].at(-1)?.codePointAt(0) ?? -1) ? -1 : end;
  }
}

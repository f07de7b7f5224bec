import { remembered } from "@tbnf/runtime";
import { type Costs, plainestChar } from "../costs.ts";
import { edgesOf, exprBuilders, isAssertion, kindsOfToken, type RuntimeExpr, type RuntimeExprOf } from "../exprs.ts";
import { type RuntimeGrammar, type RuntimeRule, ruleAt } from "../grammar.ts";
import type { Joiner } from "../joiner.ts";
import { Matcher } from "../matcher.ts";
import { Speller } from "../speller.ts";

/** One way to write a part of the grammar whose text no value keeps. */
export type Spelling = readonly SpeltPart[];

export type SpeltPart =
  /** `token` is the kind, in a grammar that has a lexer. */
  | { readonly kind: "text"; readonly expr: RuntimeExpr; readonly text: string; readonly token: string | null }
  | { readonly kind: "call"; readonly rule: RuntimeRule; readonly inner: Spelling }
  | { readonly kind: "mark"; readonly expr: RuntimeExprOf<"edge"> | RuntimeExprOf<"same"> }
  /** Optional whitespace that has been left out. */
  | { readonly kind: "blank" }
  /** A lookahead or the end of the text, which may not hold where the spelling is used. */
  | { readonly kind: "condition" };

const MOST_SPELLINGS = 9;
/** How many rules deep other spellings than the shortest are looked for. */
const DEEPEST_SPELLING = 4;
/** An extern whose value nobody keeps is most often a separator. */
const DROPPED_EXTERN_TEXTS = ["\n", " ", ";", ",", "a", "1"];

/** Finds the texts of the parts of a grammar that stand for themselves, such as brackets, separators and line ends. */
export class Spellings {
  readonly speller: Speller;
  private readonly grammar: RuntimeGrammar;
  private readonly costs: Costs;
  private readonly tokenTexts: ReadonlyMap<string, string>;
  private readonly shortest = new Map<RuntimeExpr, Spelling>();
  private readonly usual = new Map<RuntimeExpr, Spelling>();
  private readonly ranked = new Map<RuntimeExpr, readonly Spelling[]>();
  private readonly byDepth = new Map<number, Map<RuntimeExpr, readonly Spelling[]>>();

  constructor(grammar: RuntimeGrammar, costs: Costs) {
    this.grammar = grammar;
    this.speller = new Speller(grammar);
    this.costs = costs;
    this.tokenTexts = new Map(grammar.lexer?.spellings);
  }

  /** The shortest, unless that is nothing but a condition: `'\n' | $` is a line break, which may stand anywhere. */
  usualOf(expr: RuntimeExpr): Spelling {
    return remembered(this.usual, expr, () => {
      const shortest = this.shortestOf(expr);
      if (textOfSpelling(shortest) !== "" || !isConditional(shortest)) return shortest;
      return this.variantsOf(expr, 0).find((it) => !isConditional(it)) ?? shortest;
    });
  }

  /** The usual spelling, and then a few others, shortest first. */
  allOf(expr: RuntimeExpr): readonly Spelling[] {
    return remembered(this.ranked, expr, () => distinctSpellings([this.usualOf(expr), ...this.variantsOf(expr, 0)]));
  }

  /** Writes each item of a sequence in its usual spelling. */
  writeUsual(expr: RuntimeExpr, skips: boolean, joiner: Joiner): void {
    const items = expr.kind === "sequence" ? expr.items : expr.kind === "scope" ? flattened(expr) : null;
    if (items) for (const item of items) this.writeUsual(item, skips, joiner);
    else for (const part of this.usualOf(expr)) this.write(part, skips, joiner);
  }

  write(part: SpeltPart, skips: boolean, joiner: Joiner): void {
    if (part.kind === "blank") joiner.allowsSpace = true;
    else if (part.kind === "mark") this.speller.mark(part.expr, joiner);
    else if (part.kind === "text") {
      if (skips) joiner.gap();
      this.speller.put(part.expr, part.text, part.token, joiner);
    } else if (part.kind === "call") {
      this.speller.enter(part.rule, skips, joiner);
      for (const inner of part.inner) this.write(inner, part.rule.skips, joiner);
    }
  }

  private shortestOf(expr: RuntimeExpr | undefined): Spelling {
    if (!expr) return [];
    return remembered(this.shortest, expr, (): Spelling => {
      if (isAssertion(expr)) return [{ kind: "condition" }];
      switch (expr.kind) {
        case "literal":
          return [{ kind: "text", expr, text: expr.text, token: null }];
        case "chars":
          return [{ kind: "text", expr, text: plainestChar(expr.ranges), token: null }];
        case "token":
          return this.tokensOf(expr)[0] ?? [];
        case "call": {
          if (!Number.isFinite(this.costs.of(expr))) return [];
          const rule = ruleAt(this.grammar, expr.rule);
          return [{ kind: "call", rule, inner: this.shortestOf(this.costs.cheapest(rule.arms)) }];
        }
        case "sequence":
          return expr.items.flatMap((item) => this.shortestOf(item));
        case "choice":
          return this.shortestOf(this.costs.cheapest(expr.items));
        case "repeat":
          if (expr.min > 0)
            return repeated(this.shortestOf(expr.body), Number.isFinite(this.costs.of(expr)) ? expr.min : 1);
          return this.takesSpace(expr.body) ? [{ kind: "blank" }] : [];
        case "field":
          return this.shortestOf(expr.body);
        case "scope":
          return flattened(expr).flatMap((item) => this.shortestOf(item));
        case "edge":
        case "same":
          return [{ kind: "mark", expr }];
      }
    });
  }

  private variantsOf(expr: RuntimeExpr, depth: number): readonly Spelling[] {
    const known = remembered(this.byDepth, depth, () => new Map<RuntimeExpr, readonly Spelling[]>());
    return remembered(known, expr, () => {
      const others = Number.isFinite(this.costs.of(expr)) ? this.othersOf(expr, depth) : [];
      const byLength = others.map((it) => ({ it, length: textOfSpelling(it).length }));
      byLength.sort((a, b) => a.length - b.length);
      return distinctSpellings([this.shortestOf(expr), ...byLength.map(({ it }) => it)]);
    });
  }

  /** Each departs from the shortest spelling in one place. */
  private othersOf(expr: RuntimeExpr, depth: number): readonly Spelling[] {
    const ofArms = (arms: readonly RuntimeExpr[], within: number): Spelling[] =>
      arms.flatMap((arm) => (Number.isFinite(this.costs.of(arm)) ? this.variantsOf(arm, within) : []));
    if (isAssertion(expr)) return [];
    switch (expr.kind) {
      case "token":
        return this.tokensOf(expr);
      case "call": {
        const rule = ruleAt(this.grammar, expr.rule);
        const guesses = rule.yields === "extern" ? DROPPED_EXTERN_TEXTS : [];
        const inners = [
          ...guesses.map((text) => this.shortestOf(exprBuilders.literal(text))),
          ...(depth < DEEPEST_SPELLING ? ofArms(rule.arms, depth + 1) : []),
        ];
        return inners.map((inner) => [{ kind: "call", rule, inner }]);
      }
      case "sequence": {
        const parts = expr.items.map((item) => this.shortestOf(item));
        return expr.items.flatMap((item, at) =>
          this.variantsOf(item, depth)
            .slice(1)
            .map((variant) => [...parts.slice(0, at), variant, ...parts.slice(at + 1)].flat()),
        );
      }
      case "choice":
        return ofArms(expr.items, depth);
      case "repeat": {
        const rounds = ofArms([expr.body], depth);
        const least = Math.max(expr.min, 1);
        const counts = expr.max > least ? [least, least + 1] : [least];
        return counts.flatMap((count) => rounds.map((round) => repeated(round, count)));
      }
      case "scope":
        return this.othersOf(exprBuilders.sequence(flattened(expr)), depth);
      case "field":
        return this.variantsOf(expr.body, depth);
      case "literal":
      case "chars":
      case "edge":
      case "same":
        return [];
    }
  }

  private tokensOf(expr: RuntimeExprOf<"token">): Spelling[] {
    return kindsOfToken(expr, [...this.tokenTexts.keys()]).flatMap((token): Spelling[] => {
      const text = this.tokenTexts.get(token);
      return text === undefined ? [] : [[{ kind: "text", expr, text, token }]];
    });
  }

  private takesSpace(expr: RuntimeExpr): boolean {
    return this.grammar.chars !== null && new Matcher(this.grammar, " ", null, true).matchWithoutSkips(expr, 0) === 1;
  }
}

function flattened(scope: RuntimeExprOf<"scope">): RuntimeExpr[] {
  const [open, close] = edgesOf(scope);
  return [open, scope.body, close];
}

function repeated(spelling: Spelling, count: number): Spelling {
  return count === 1 ? spelling : new Array<Spelling>(count).fill(spelling).flat();
}

function textOfSpelling(spelling: Spelling): string {
  const textOfPart = (part: SpeltPart): string => {
    // It stands for a text that is not known yet.
    if (part.kind === "mark") return part.expr.kind === "same" ? "\ufffc" : "";
    return part.kind === "call" ? textOfSpelling(part.inner) : part.kind === "text" ? part.text : "";
  };
  return spelling.map(textOfPart).join("");
}

function isConditional(spelling: Spelling): boolean {
  return spelling.some((part) => part.kind === "condition" || (part.kind === "call" && isConditional(part.inner)));
}

/** The first few that differ in their text, or in whether they may stand anywhere. */
function distinctSpellings(spellings: readonly Spelling[]): Spelling[] {
  const distinct = new Map<string, Spelling>();
  for (const spelling of spellings) {
    if (distinct.size === MOST_SPELLINGS) break;
    remembered(distinct, `${isConditional(spelling)} ${textOfSpelling(spelling)}`, () => spelling);
  }
  return [...distinct.values()];
}

import { remembered } from "../../remembered.ts";
import { type Blueprint, blueprintForms, type Form, type RuleForm, ruleAt } from "../blueprint.ts";
import { type Costs, plainestChar } from "../costs.ts";
import { Matcher } from "../matcher.ts";

/** One way to write a part of the grammar whose text no value keeps. */
export type Spelling = readonly SpeltPart[];

export type SpeltPart =
  /** `token` is the kind, in a grammar that has a lexer. */
  | { readonly kind: "text"; readonly form: Form; readonly text: string; readonly token: string | null }
  | { readonly kind: "call"; readonly rule: RuleForm; readonly inner: Spelling }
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
  private readonly blueprint: Blueprint;
  private readonly costs: Costs;
  private readonly tokenTexts: ReadonlyMap<string, string>;
  private readonly shortest = new Map<Form, Spelling>();
  private readonly usual = new Map<Form, Spelling>();
  private readonly ranked = new Map<Form, readonly Spelling[]>();
  private readonly byDepth = new Map<number, Map<Form, readonly Spelling[]>>();

  constructor(blueprint: Blueprint, costs: Costs) {
    this.blueprint = blueprint;
    this.costs = costs;
    this.tokenTexts = new Map(blueprint.lexer?.spellings);
  }

  /** The shortest, unless that is nothing but a condition: `'\n' | $` is a line break, which may stand anywhere. */
  usualOf(form: Form): Spelling {
    return remembered(this.usual, form, () => {
      const shortest = this.shortestOf(form);
      if (textOfSpelling(shortest) !== "" || !isConditional(shortest)) return shortest;
      return this.variantsOf(form, 0).find((it) => !isConditional(it)) ?? shortest;
    });
  }

  /** The usual spelling, and then a few others, shortest first. */
  allOf(form: Form): readonly Spelling[] {
    return remembered(this.ranked, form, () => distinctSpellings([this.usualOf(form), ...this.variantsOf(form, 0)]));
  }

  private shortestOf(form: Form | undefined): Spelling {
    if (!form) return [];
    return remembered(this.shortest, form, (): Spelling => {
      switch (form.kind) {
        case "literal":
          return [{ kind: "text", form, text: form.text, token: null }];
        case "chars":
          return [{ kind: "text", form, text: plainestChar(form.ranges), token: null }];
        case "token":
          return this.tokensOf(form)[0] ?? [];
        case "call": {
          if (!Number.isFinite(this.costs.of(form))) return [];
          const rule = ruleAt(this.blueprint, form.rule);
          return [{ kind: "call", rule, inner: this.shortestOf(this.costs.cheapest(rule.arms)) }];
        }
        case "sequence":
          return form.items.flatMap((item) => this.shortestOf(item));
        case "choice":
          return this.shortestOf(this.costs.cheapest(form.items));
        case "repeat":
          if (form.min > 0) return this.shortestOf(form.body);
          return this.takesSpace(form.body) ? [{ kind: "blank" }] : [];
        case "field":
          return this.shortestOf(form.body);
        case "lookahead":
        case "end":
          return [{ kind: "condition" }];
      }
    });
  }

  private variantsOf(form: Form, depth: number): readonly Spelling[] {
    const known = remembered(this.byDepth, depth, () => new Map<Form, readonly Spelling[]>());
    return remembered(known, form, () => {
      const others = Number.isFinite(this.costs.of(form)) ? this.othersOf(form, depth) : [];
      const byLength = others.map((it) => ({ it, length: textOfSpelling(it).length }));
      byLength.sort((a, b) => a.length - b.length);
      return distinctSpellings([this.shortestOf(form), ...byLength.map(({ it }) => it)]);
    });
  }

  /** Each departs from the shortest spelling in one place. */
  private othersOf(form: Form, depth: number): readonly Spelling[] {
    const ofArms = (arms: readonly Form[], within: number): Spelling[] =>
      arms.flatMap((arm) => (Number.isFinite(this.costs.of(arm)) ? this.variantsOf(arm, within) : []));
    switch (form.kind) {
      case "token":
        return this.tokensOf(form);
      case "call": {
        const rule = ruleAt(this.blueprint, form.rule);
        const guesses = rule.yields === "extern" ? DROPPED_EXTERN_TEXTS : [];
        const inners = [
          ...guesses.map((text) => this.shortestOf(blueprintForms.lit(text))),
          ...(depth < DEEPEST_SPELLING ? ofArms(rule.arms, depth + 1) : []),
        ];
        return inners.map((inner) => [{ kind: "call", rule, inner }]);
      }
      case "sequence": {
        const parts = form.items.map((item) => this.shortestOf(item));
        return form.items.flatMap((item, at) =>
          this.variantsOf(item, depth)
            .slice(1)
            .map((variant) => [...parts.slice(0, at), variant, ...parts.slice(at + 1)].flat()),
        );
      }
      case "choice":
        return ofArms(form.items, depth);
      case "repeat": {
        const rounds = ofArms([form.body], depth);
        return form.max > 1 ? [...rounds, ...rounds.map((round) => [...round, ...round])] : rounds;
      }
      case "field":
        return this.variantsOf(form.body, depth);
      case "literal":
      case "chars":
      case "lookahead":
      case "end":
        return [];
    }
  }

  private tokensOf(form: Form & { kind: "token" }): Spelling[] {
    const kinds = form.negated ? [...this.tokenTexts.keys()].filter((it) => !form.kinds.includes(it)) : form.kinds;
    return kinds.flatMap((token): Spelling[] => {
      const text = this.tokenTexts.get(token);
      return text === undefined ? [] : [[{ kind: "text", form, text, token }]];
    });
  }

  private takesSpace(form: Form): boolean {
    return this.blueprint.chars !== null && new Matcher(this.blueprint, " ", null, true).match(form, 0, false) === 1;
  }
}

function textOfSpelling(spelling: Spelling): string {
  return spelling.map((it) => (it.kind === "call" ? textOfSpelling(it.inner) : "text" in it ? it.text : "")).join("");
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

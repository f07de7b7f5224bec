import {
  type Analysis,
  armsOf,
  asTokenGrammar,
  type ChildOf,
  canRefuse,
  descendantsOf,
  type Expr,
  factsOf,
  findAll,
  LITERALS_FIELD,
  leaderOf,
  type NodeShape,
  operatorOf,
  plainLoweringOf,
  type Rule,
  type Span,
  type TokenExpr,
  type TokenGrammar,
  whitespaceRulesOf,
  wrapperTagOf,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { exprBuilders, exprsWithin, type Fixity, type RuntimeExpr } from "../runtime/exprs.ts";
import {
  patternBuilders,
  type RuntimeGrammar,
  type RuntimeRule,
  runtimeRule,
  type ValuePattern,
} from "../runtime/grammar.ts";
import { boundariesOf } from "./boundary-chars.ts";
import { embeddedRulesOf } from "./embedded.ts";
import { type ArmContext, type CharNumbers, exprOfContextFree, exprOfSteps, withOrigins } from "./exprs.ts";
import { fixitiesOf } from "./fixities.ts";
import { interleaves } from "./interleaving.ts";
import { ArmSlots, type FieldNamer, invertAction } from "./invert-action.ts";
import { runtimeLexerOf } from "./lexer.ts";
import { type TableTraits, tableTraitsOf } from "./tables.ts";

const { object, opaque, slot } = patternBuilders;

/** A rule that a printer cannot turn back into text by itself. */
export interface Obstacle {
  readonly rule: string;
  readonly span: Span;
  /** Completes "it cannot be printed, as …". */
  readonly reason: string;
}

export interface PlannedGrammar {
  readonly grammar: RuntimeGrammar;
  /** What each arm of a rule or a choice was made from. */
  readonly origins: ReadonlyMap<RuntimeExpr, Expr>;
  readonly obstacles: readonly Obstacle[];
}

/** How the fields of one arm are stored. */
interface Storage {
  readonly pattern: ValuePattern;
  readonly slots: ArmSlots;
}

export function planRuntimeGrammar(analysis: Analysis, keyOf: FieldNamer = (name) => name): PlannedGrammar {
  return new GrammarPlanner(analysis, keyOf).plan();
}

function numberingOf(rules: readonly { readonly name: string }[], first: number): ArmContext["numberOf"] {
  const numbers = new Map(rules.map(({ name }, at) => [name, first + at]));
  return (name) => numbers.get(name) ?? -1;
}

class GrammarPlanner {
  readonly #analysis: Analysis;
  readonly #keyOf: FieldNamer;
  readonly #fixities: ReadonlyMap<Expr, Fixity>;
  readonly #boundariesOf: ReturnType<typeof boundariesOf>;
  readonly #tables: ReadonlyMap<Rule, TableTraits>;
  readonly #embedded: ReadonlySet<Rule>;
  readonly #isLocated: boolean;
  readonly #origins = new Map<RuntimeExpr, Expr>();
  readonly #obstacles: Obstacle[] = [];
  readonly #positionKeys = new Set(["position"]);

  constructor(analysis: Analysis, keyOf: FieldNamer) {
    this.#analysis = analysis;
    this.#keyOf = keyOf;
    this.#isLocated = analysis.grammar.lexer !== null || analysis.grammar.rules.some((rule) => rule.hasPosition);
    this.#embedded = embeddedRulesOf(analysis.grammar);
    this.#fixities = fixitiesOf(analysis.grammar, this.#embedded);
    this.#boundariesOf = boundariesOf(analysis.grammar);
    this.#tables = tableTraitsOf(analysis.grammar);
  }

  plan(): PlannedGrammar {
    const { grammar } = this.#analysis;
    const { lexer } = grammar;
    const partial: RuntimeGrammar = {
      start: grammar.start,
      ruleCount: grammar.rules.length,
      ...(lexer ? this.#overTokens(asTokenGrammar(grammar)) : this.#overChars()),
      lexer: null,
      positionKeys: this.#isLocated ? [...this.#positionKeys] : null,
      hintKey: findAll("field", grammar.rules).some(({ name }) => name === LITERALS_FIELD) ? LITERALS_FIELD : null,
    };
    const whole = { ...partial, lexer: lexer && runtimeLexerOf(grammar, lexer, partial) };
    return { grammar: whole, origins: this.#origins, obstacles: this.#obstacles };
  }

  #overChars(): Pick<RuntimeGrammar, "rules" | "chars"> {
    const { grammar } = this.#analysis;
    const { stepsOf, skipsOnEntry } = plainLoweringOf(this.#analysis, { predicts: false });
    const { leftCycles } = factsOf(grammar, { nullableExterns: true });
    const all = [...new Set([...grammar.rules, ...whitespaceRulesOf(grammar)])];
    const numberOf = numberingOf(all, 0);
    const whitespaces = whitespaceRulesOf(grammar).map(({ name }) => numberOf(name));
    const patterns: RuntimeRule[] = [];
    const [patternNumbers, fieldNumbers] = [new Map<string, number>(), new Map<string, number>()];
    const numbers: CharNumbers = {
      // As a rule of its own, a pattern is written, spaced and sampled as any other token is.
      ofPattern: ({ label, expansion }, body) =>
        remembered(patternNumbers, label, () => {
          const arms = [exprOfSteps(body, this.#context(numberOf, undefined), numbers)];
          const boundaries = this.#boundariesOf({ body: expansion, skipsWhitespace: false });
          const traits = { part: "pattern", patterns: [slot(0)], yields: "text", skips: false, ...boundaries } as const;
          return all.length + patterns.push(runtimeRule(label, arms, traits)) - 1;
        }),
      ofWhitespace: (index) => whitespaces[index] ?? -1,
      ofRemembered: (field) => remembered(fieldNumbers, field, () => fieldNumbers.size),
    };
    const translate = (rule: Rule, arm: Expr, context: ArmContext): RuntimeExpr => {
      const expr = exprOfSteps(stepsOf(rule, arm), context, numbers);
      return descendantsOf(arm).some(({ kind }) => kind === "remember") ? exprBuilders.scope("memory", expr) : expr;
    };
    const refusing = new Set(all.filter(hasRefusingCode).map((rule) => this.#wholeOf(rule)));
    const rules = all.map((rule) =>
      this.#rule(rule, numberOf, (arm, context) => translate(rule, arm, context), {
        isChecked: rule.checks.length > 0 || refusing.has(rule),
        ...this.#tables.get(rule),
        skips: rule.skipsWhitespace && rule.body.kind !== "extern",
        isEmbedded: this.#embedded.has(rule),
        skipsOnEntry: skipsOnEntry(rule),
        isLeftRecursive: rule.allowsLeftRecursion && leftCycles.has(rule),
        leader: numberOf(leaderOf(rule, grammar)?.name ?? ""),
      }),
    );
    const pairs = findAll("literal", all).flatMap(({ text }) =>
      Array.from(text.matchAll(/(?=(?!\w\w)([!-~]{2}))/g), (match) => match[1]),
    );
    const [whitespace = -1, ...otherWhitespaces] = whitespaces;
    const chars = {
      whitespace,
      otherWhitespaces,
      hasScopes: rules.some(({ arms }) => exprsWithin(arms).some(({ kind }) => kind === "scope")),
      hasCommits: findAll("commit", all).length > 0,
      pairs: [...new Set(pairs)].join(""),
    };
    return { rules: [...rules, ...patterns], chars };
  }

  /** The rule, or the operator table that it is a part of. */
  #wholeOf(rule: Rule): Rule {
    return this.#analysis.grammar.rules[this.#tables.get(rule)?.table ?? -1] ?? rule;
  }

  #overTokens(grammar: TokenGrammar): Pick<RuntimeGrammar, "rules" | "chars"> {
    const { leftCycles } = factsOf(grammar, { nullableExterns: true });
    const numberOf = numberingOf(grammar.rules, 0);
    const rules = grammar.rules.map((rule) => {
      const levels = rule.armsHavePrecedence && leftCycles.has(rule) ? levelsOf(rule) : [];
      const translate = (arm: TokenExpr, context: ArmContext, at: number): RuntimeExpr => {
        const calls = descendantsOf(arm).filter(({ kind }) => kind === "call");
        const [level, operandLevel] = levels[at] ?? [-1, -1];
        const sideOf: ArmContext["sideOf"] = (call) =>
          level >= 0 && call === calls[0] ? "left" : operandLevel >= 0 && call === calls.at(-1) ? "right" : null;
        return exprOfContextFree(arm, { ...context, sideOf });
      };
      return this.#rule(rule, numberOf, translate, { levels });
    });
    const inLexer = this.#context(numberingOf(grammar.lexer.rules, rules.length), undefined);
    const lexerRules = grammar.lexer.rules.map(({ name, body }) => {
      const arms = armsOf(body).map((arm) => exprOfContextFree(arm, inLexer));
      return runtimeRule(name, arms, { skips: false });
    });
    return { rules: [...rules, ...lexerRules], chars: null };
  }

  /** `translate` and `traits` give what depends on the engine. */
  #rule<Body extends Expr>(
    rule: Rule<Body>,
    numberOf: ArmContext["numberOf"],
    translate: (arm: Body | ChildOf<Body>, context: ArmContext, at: number) => RuntimeExpr,
    traits: Partial<RuntimeRule>,
  ): RuntimeRule {
    const sources = rule.body.kind === "extern" ? [] : armsOf(rule.body);
    const storages = this.#storagesOf(rule);
    const arms = sources.map((arm, at) => translate(arm, this.#context(numberOf, storages[at] ?? storages[0]), at));
    const hasOneShape = storages.every(({ pattern }) => pattern === storages[0]?.pattern);
    const patterns = storages.slice(0, hasOneShape ? 1 : undefined).map(({ pattern }) => pattern);
    return runtimeRule(rule.name, withOrigins(arms, sources, this.#origins), {
      patterns,
      interleaves: this.#isLocated && interleaves(rule, arms, patterns),
      yields: rule.body.kind === "extern" ? "extern" : rule.yields === "structure" ? "value" : "text",
      isChecked: rule.checks.length > 0,
      ...this.#boundariesOf(rule),
      ...traits,
    });
  }

  #context(numberOf: ArmContext["numberOf"], storage: Storage | undefined): ArmContext {
    const stored: ArmContext["stored"] = (name, member, body) => {
      const [kept, number] = [storage?.slots.byName.get(name), storage?.slots.numbers.get(name)];
      if (!kept || number === undefined) return body;
      return exprBuilders.field(number, body, wrapperTagOf(kept, member, this.#analysis));
    };
    return { fixities: this.#fixities, origins: this.#origins, numberOf, sideOf: () => null, stored };
  }

  /** One for each arm, or one for all. */
  #storagesOf(rule: Rule): Storage[] {
    const shape = this.#analysis.shapes.get(rule.name);
    const node = ({ tag, slots: all }: NodeShape): Storage => {
      const slots = new ArmSlots(all);
      const fields = all.map(({ name }): [string, ValuePattern] => [name, slots.hole(name)]);
      return { slots, pattern: object(tag, fields) };
    };
    const slots = new ArmSlots(shape?.kind === "alias" ? [shape.slot] : []);
    switch (shape?.kind) {
      case undefined:
        return [];
      case "node":
        return [node(shape.node)];
      case "variants": {
        const nodes = new Map(shape.nodes.map((it) => [it.tag, node(it)]));
        return armsOf(rule.body).flatMap((arm) => nodes.get((arm.kind === "arm" ? arm.label : null) ?? rule.tag) ?? []);
      }
      case "alias":
        return [{ slots, pattern: slots.hole(shape.slot.name) }];
      case "text":
        return [{ slots, pattern: rule.hasPosition ? object(rule.tag, [["value", slot(0)]]) : slot(0) }];
      case "extern":
        this.#obstacles.push({ rule: rule.name, span: rule.nameSpan, reason: "it is parsed by an extern" });
        return [{ slots, pattern: opaque() }];
      case "actions":
        return shape.arms.map(({ action, slots: all }) => {
          const [term, slots] = [this.#analysis.typing.termOf(action), new ArmSlots(all)];
          const { pattern, obstacle } = invertAction(term, slots, this.#keyOf, this.#positionKeys);
          if (obstacle)
            this.#obstacles.push({
              rule: this.#wholeOf(rule).name,
              span: action.term.span,
              reason: `an action ${obstacle}`,
            });
          return { slots, pattern };
        });
    }
  }
}

function hasRefusingCode({ body }: Rule): boolean {
  return descendantsOf(body).some((it) => it.kind === "test" || (it.kind === "action" && canRefuse(it)));
}

/** None unless an arm starts with the rule. */
function levelsOf(rule: Rule): RuntimeRule["levels"] {
  const levels = armsOf(rule.body).map((_, at): [number, number] => {
    const { level, operand, operandLevel } = operatorOf(rule, at);
    return [Number.isFinite(level) ? level : -1, operand ? operandLevel : -1];
  });
  return levels.some(([level]) => level >= 0) ? levels : [];
}

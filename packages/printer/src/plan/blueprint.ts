import {
  type Analysis,
  armsOf,
  descendantsOf,
  type Expr,
  type ExprOf,
  factsOf,
  getShape,
  memberOf,
  type NodeShape,
  operatorOf,
  type Rule,
  type Slot,
  type Span,
  whitespaceRuleOf,
  wordCharsOf,
  wrapperTagOf,
} from "@tbnf/core";
import {
  type Blueprint,
  blueprintForms,
  type CharsForm,
  type Form,
  type LiteralPlace,
  type Pattern,
  type RuleForm,
} from "../runtime/blueprint.ts";
import { Edges } from "./edges.ts";
import { lexerFormOf } from "./lexer-form.ts";
import { ActionInverter, type FieldNamer, SlotNumbers } from "./patterns.ts";
import { placesOf } from "./places.ts";

const forms = blueprintForms;

/** A rule that a printer cannot turn back into text by itself. */
export interface Obstacle {
  readonly rule: string;
  readonly span: Span;
  /** Completes "it cannot be printed, as …". */
  readonly reason: string;
}

export interface Drawing {
  readonly blueprint: Blueprint;
  /** What each form was made from. */
  readonly origins: ReadonlyMap<Form, Expr>;
  readonly obstacles: readonly Obstacle[];
}

/** How the fields of one arm are stored. */
interface Storage {
  readonly pattern: Pattern;
  readonly slots: readonly Slot[];
  readonly numbers: SlotNumbers;
}

/** The grammar in the form that printers and samplers run on. */
export function drawBlueprint(analysis: Analysis, keyOf: FieldNamer = (name) => name): Drawing {
  return new Draughter(analysis, keyOf).draw();
}

class Draughter {
  readonly #analysis: Analysis;
  readonly #keyOf: FieldNamer;
  readonly #places: ReadonlyMap<Expr, LiteralPlace>;
  readonly #edges: Edges;
  readonly #origins = new Map<Form, Expr>();
  readonly #obstacles: Obstacle[] = [];
  readonly #positionKeys = new Set(["position"]);
  readonly #ranges = new Map<string, readonly number[]>();
  #numbers: ReadonlyMap<string, number> = new Map();

  constructor(analysis: Analysis, keyOf: FieldNamer) {
    this.#analysis = analysis;
    this.#keyOf = keyOf;
    this.#places = placesOf(analysis.grammar);
    this.#edges = new Edges(analysis.grammar);
  }

  draw(): Drawing {
    const { grammar, positions } = this.#analysis;
    const { lexer } = grammar;
    const parserRules = lexer ? grammar.rules : [...new Set([...grammar.rules, whitespaceRuleOf(grammar)])];
    this.#numbers = new Map(parserRules.map(({ name }, number) => [name, number]));
    const { leftCycles } = factsOf(grammar, { nullableExterns: true });
    const rules = parserRules.map((rule) => this.#rule(rule, leftCycles.has(rule)));
    const chars = lexer ? null : this.#chars(parserRules);
    this.#numbers = new Map(lexer?.rules.map(({ name }, number) => [name, rules.length + number]));
    for (const { name, body } of lexer?.rules ?? []) {
      rules.push(
        forms.rule(
          name,
          armsOf(body).map((arm) => this.#form(arm, null, new Map())),
          { skips: false },
        ),
      );
    }
    const isLocated = positions || lexer !== null || grammar.rules.some((rule) => rule.hasPosition);
    const partial: Blueprint = {
      start: grammar.start,
      rules,
      ruleCount: grammar.rules.length,
      chars,
      lexer: null,
      positionKeys: isLocated ? [...this.#positionKeys] : null,
    };
    const blueprint = { ...partial, lexer: lexer && lexerFormOf(grammar, lexer, partial) };
    return { blueprint, origins: this.#origins, obstacles: this.#obstacles };
  }

  #chars(rules: readonly Rule[]): CharsForm {
    const { grammar } = this.#analysis;
    const literals = rules.flatMap(({ body }) =>
      descendantsOf(body).flatMap((it) => (it.kind === "literal" ? [it.text] : [])),
    );
    const pairs = literals.flatMap((text) => Array.from(text.matchAll(/(?=(?!\w\w)([!-~]{2}))/g), (match) => match[1]));
    return {
      whitespace: this.#numbers.get(whitespaceRuleOf(grammar).name) ?? 0,
      word: wordCharsOf(grammar).flat(),
      pairs: [...new Set(pairs)].join(""),
    };
  }

  #rule(rule: Rule, isOnCycle: boolean): RuleForm {
    const isTokens = this.#analysis.grammar.lexer !== null;
    const arms = rule.body.kind === "extern" ? [] : armsOf(rule.body);
    const storages = this.#storagesOf(rule);
    const operators = rule.armsHavePrecedence && isOnCycle ? arms.map((_, at) => operatorOf(rule, at)) : [];
    const levels = operators.map(({ level, operand, operandLevel }): [number, number] => [
      Number.isFinite(level) ? level : -1,
      operand ? operandLevel : -1,
    ]);
    const hasLevels = levels.some(([level]) => level >= 0);
    const built = arms.map((arm, at) => {
      const calls = descendantsOf(arm).filter(({ kind }) => kind === "call");
      const [level = -1, operandLevel = -1] = (hasLevels && levels[at]) || [];
      const sides = new Map<Expr | undefined, "left" | "right">();
      if (operandLevel >= 0) sides.set(calls.at(-1), "right");
      if (level >= 0) sides.set(calls[0], "left");
      return this.#form(arm, storages[at] ?? storages[0] ?? null, sides);
    });
    const hasOneShape = storages.every(({ pattern }) => pattern === storages[0]?.pattern);
    return forms.rule(rule.name, built, {
      patterns: storages.slice(0, hasOneShape ? 1 : undefined).map(({ pattern }) => pattern),
      yields: rule.body.kind === "extern" ? "extern" : rule.yields === "structure" ? "value" : "text",
      skips: isTokens || (rule.skipsWhitespace && rule.body.kind !== "extern"),
      isChecked: rule.checks.length > 0,
      isLeftRecursive: !isTokens && isOnCycle && rule.allowsLeftRecursion,
      isOperand: this.#edges.isOperand(rule.name),
      tail: isTokens ? "" : this.#edges.tailOf(rule.name),
      levels: hasLevels ? levels : [],
    });
  }

  /** One for each arm, or one for all. */
  #storagesOf(rule: Rule): Storage[] {
    if (!this.#analysis.shapes.has(rule.name)) return [];
    const shape = getShape(this.#analysis, rule.name);
    const storage = (slots: readonly Slot[], make: (numbers: SlotNumbers) => Pattern): Storage => {
      const numbers = new SlotNumbers();
      return { slots, numbers, pattern: make(numbers) };
    };
    const node = ({ tag, slots }: NodeShape): Storage =>
      storage(slots, (numbers) =>
        forms.object(tag, ...slots.map((it): [string, Pattern] => [it.name, numbers.hole(it)])),
      );
    switch (shape.kind) {
      case "node":
        return [node(shape.node)];
      case "variants": {
        const nodes = new Map(shape.nodes.map((it) => [it.tag, node(it)]));
        return armsOf(rule.body).flatMap((arm) => nodes.get((arm.kind === "arm" ? arm.label : null) ?? rule.tag) ?? []);
      }
      case "alias":
        return [storage([shape.slot], (numbers) => numbers.hole(shape.slot))];
      case "text":
        return [
          storage([], () => (rule.hasPosition ? forms.object(rule.tag, ["value", forms.slot(0)]) : forms.slot(0))),
        ];
      case "extern":
        this.#obstacles.push({ rule: rule.name, span: rule.nameSpan, reason: "it is parsed by an extern" });
        return [storage([], forms.opaque)];
      case "actions":
        return shape.arms.map(({ action, slots }) =>
          storage(slots, (numbers) => {
            const inverter = new ActionInverter(slots, numbers, this.#keyOf, this.#positionKeys);
            const pattern = inverter.invert(this.#analysis.typing.termOf(action));
            const [obstacle] = inverter.obstacles;
            if (obstacle)
              this.#obstacles.push({ rule: rule.name, span: action.term.span, reason: `an action ${obstacle}` });
            return pattern;
          }),
        );
    }
  }

  #form(expr: Expr, storage: Storage | null, sides: ReadonlyMap<Expr | undefined, "left" | "right">): Form {
    const form = this.#translate(expr, storage, (part) => this.#form(part, storage, sides), sides.get(expr) ?? null);
    this.#origins.set(form, expr);
    return form;
  }

  #translate(expr: Expr, storage: Storage | null, within: (part: Expr) => Form, side: "left" | "right" | null): Form {
    const place = this.#places.get(expr);
    switch (expr.kind) {
      case "literal":
        return forms.lit(expr.text, place, expr.ignoreCase);
      case "chars": {
        const ranges = expr.set.flat();
        const shared = this.#ranges.get(`${ranges}`) ?? ranges;
        this.#ranges.set(`${ranges}`, shared);
        return { kind: "chars", ranges: shared };
      }
      case "token":
        return forms.token([...expr.kinds], place, expr.negated);
      case "end":
        return forms.end();
      case "call":
      case "include":
        return forms.call(this.#numbers.get(expr.rule) ?? -1, side);
      case "sequence":
        return { kind: "sequence", items: expr.items.map(within) };
      case "choice":
        return { kind: "choice", items: expr.arms.map(within) };
      case "optional":
        return forms.opt(within(expr.body));
      case "repeat":
        return forms.many(within(expr.body), expr.min);
      case "lookahead":
        return forms.ahead(within(expr.body), expr.negated);
      case "field":
        return this.#field(expr, storage, within(expr.body));
      case "action":
      case "arm":
        return within(expr.body);
      case "extern":
      case "predicate":
        return forms.seq();
    }
  }

  /** A field that the value does not keep is written like any other part. */
  #field(field: ExprOf<"field">, storage: Storage | null, body: Form): Form {
    const slot = storage?.slots.find(({ name }) => name === field.name);
    const number = storage?.numbers.numbers.get(field.name);
    if (!slot || number === undefined) return body;
    return forms.field(number, body, wrapperTagOf(slot, memberOf(field), this.#analysis));
  }
}

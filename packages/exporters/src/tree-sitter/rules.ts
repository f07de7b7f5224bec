import {
  armsOf,
  type ExprOf,
  factsOf,
  findRule,
  getRule,
  mapChildren,
  operatorOf,
  type Reporter,
  type Rule,
  spell,
  type TokenGrammar,
} from "@tbnf/core";
import {
  type BareExpr,
  bare,
  callOf,
  choiceOf,
  hasOwnName,
  isEmpty,
  optionalOf,
  sequenceOf,
} from "../shared/expressions.ts";
import { NonEmptyRules } from "../shared/non-empty.ts";
import type { Precedence, SitterRule } from "./productions.ts";

/** The root that is added when the start rule calls itself. No rule has this name. */
export const ROOT = "";

/** The rules that the start rule leads to, in the order of the source and in the form that tree-sitter wants. */
export function sitterRulesOf(grammar: TokenGrammar, report: Reporter): SitterRule[] {
  const { lexer } = grammar;
  const start = getRule(grammar, grammar.start);
  const { reachable, recursive } = factsOf(grammar);
  const used = reachable([start]);
  const isCalled = recursive.has(start);
  const kinds = [
    ...lexer.rules.filter((rule) => !rule.isFragment && !rule.isIgnored).map(({ name }) => name),
    ...(lexer.extraKinds ?? []),
  ];
  const keepsField = (field: ExprOf<"field">): boolean => hasOwnName(field) && /^[a-z_]\w*$/i.test(field.name);
  const plain = Array.from(used, ({ name }) => {
    const body = withoutEnd(bare(getRule(grammar, name).body, keepsField), name === start.name && !isCalled, report);
    return { name, body: withSingleTokens(body, kinds) };
  });
  const rules = new NonEmptyRules(plain);

  // A rule stands for what it matches apart from the empty text, and where it could be empty its use is optional.
  const asCalled = (expr: BareExpr): BareExpr => {
    if (expr.kind === "call" && !rules.isNullable(expr)) return { ...expr, rule: rules.originalOf(expr.rule) };
    if (expr.kind !== "call") return tidy(mapChildren(expr, asCalled));
    return rules.nonEmpty(expr) ? optionalOf(expr) : sequenceOf([], expr.span);
  };
  const bodies = new Map<string, BareExpr>(isCalled ? [[ROOT, asCalled(callOf(start.name, start.span))]] : []);
  for (const { name } of [start, ...grammar.rules.filter((rule) => used.has(rule) && rule !== start)]) {
    const body = bodies.size === 0 ? rules.bodyOf(name) : rules.nonEmpty(rules.bodyOf(name));
    if (body) bodies.set(name, asCalled(rules.withNonEmptyLoops(body)));
  }
  return Array.from(bodies, ([name, body]) => {
    const source = findRule(grammar, name);
    const hasOwnArms =
      source && !rules.isNullable(callOf(name, body.span)) && armsOf(source.body).length === armsOf(body).length;
    return { name, source: source ?? start, body, precedences: hasOwnArms ? precedencesOf(source) : [] };
  });
}

/** The rules, with a rule of its own for the body of each loop that `bodies` has the spelling of. */
export function withItemRules(rules: readonly SitterRule[], bodies: ReadonlySet<string>): SitterRule[] {
  const items = new Map<string, SitterRule>();
  const changed = rules.map((rule) => {
    const within = (expr: BareExpr): BareExpr => {
      if (expr.kind !== "repeat" || !bodies.has(spell(expr.body))) return mapChildren(expr, within);
      const name = `${spell(expr.body)} item`;
      if (!items.has(name)) items.set(name, { name, source: rule.source, body: within(expr.body), precedences: [] });
      return { ...expr, body: callOf(name, expr.span) };
    };
    return { ...rule, body: within(rule.body) };
  });
  return [...changed, ...items.values()];
}

function precedencesOf(rule: Rule): (Precedence | null)[] {
  const arms = armsOf(rule.body);
  const operators = arms.map((_, index) => operatorOf(rule, index));
  // Grouping is only in question if one arm starts with the rule and one ends with it.
  if (!operators.some(({ level }) => Number.isFinite(level)) || !operators.some(({ operand }) => operand)) return [];
  return operators.map(({ level, operand, operandLevel }, index) => {
    if (!Number.isFinite(level) && !operand) return null;
    return { level: arms.length - index, associativity: operandLevel > arms.length - index ? "left" : "right" };
  });
}

/** Tree-sitter always reads to the end, so there is no need to say so where the start rule ends, and no way elsewhere. */
function withoutEnd(expr: BareExpr, isLast: boolean, report: Reporter): BareExpr {
  if (expr.kind === "end") {
    const message = "tree-sitter has no equivalent of the end of the input, except at the end of the start rule";
    if (!isLast) report.error("no-equivalent", expr.span, message);
    return sequenceOf([], expr.span);
  }
  const endsRule = (child: BareExpr): boolean =>
    isLast && expr.kind !== "repeat" && (expr.kind !== "sequence" || child === expr.items.at(-1));
  return tidy(mapChildren(expr, (child) => withoutEnd(child, endsRule(child), report)));
}

function withSingleTokens(expr: BareExpr, all: readonly string[]): BareExpr {
  if (expr.kind !== "token") return mapChildren(expr, (child) => withSingleTokens(child, all));
  const kinds = expr.negated ? all.filter((kind) => !expr.kinds.includes(kind)) : expr.kinds;
  const arms = kinds.map((kind): BareExpr => ({ ...expr, kinds: [kind], negated: false }));
  return choiceOf(arms, expr.span) ?? { kind: "choice", arms, span: expr.span };
}

/** Without the empty parts and doubled options that rewriting leaves behind. */
function tidy(expr: BareExpr): BareExpr {
  if (expr.kind === "sequence") return sequenceOf(expr.items, expr.span);
  if ((expr.kind === "optional" || expr.kind === "repeat" || expr.kind === "field") && isEmpty(expr.body))
    return expr.body;
  return expr.kind === "optional" && expr.body.kind === "optional" ? expr.body : expr;
}

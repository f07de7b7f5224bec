import { remembered } from "@tbnf/runtime";
import type { Reporter } from "../diagnostics.ts";
import { choiceOf, sequenceOf } from "../model/combinators.ts";
import { type Expr, type ExprOf, type Fixity, OWN_VALUE } from "../model/expr.ts";
import { findRule, type Grammar, makeRule, type Rule } from "../model/grammar.ts";
import type { Span } from "../model/source.ts";
import { armsOf, itemsOf, mapChildren } from "../model/traverse.ts";
import { withLongestMatch } from "./longest-operators.ts";
import { passingOn, withoutFields } from "./place-fields.ts";

/** An arm of an operator table, taken apart. */
interface Operator {
  readonly name: string;
  readonly fixity: Fixity;
  readonly level: number;
  /** The operands, each within its field, and the parts between them. */
  readonly before: readonly Expr[];
  readonly own: readonly Expr[];
  readonly after: readonly Expr[];
  readonly action: ExprOf<"action"> | null;
  readonly span: Span;
}

export function operatorsOf({ body }: Rule): Operator[] {
  return armsOf(body).flatMap(operatorIn);
}

export function isOperatorTable({ body }: Rule): boolean {
  return armsOf(body).some((arm) => arm.kind === "arm" && arm.operator !== undefined);
}

/**
 * Makes each table the rules that one would write without it: one for each level and one for each operator. The
 * planner turns those into one precedence-climbing loop. Prefix operators stand beside the atom, so that they can start
 * any operand, and their own operand is the level just tighter than theirs.
 */
export function expandOperators(grammar: Grammar, report: Reporter): Grammar {
  if (!grammar.rules.some(isOperatorTable)) return grammar;
  const counts = new Map<string, number>();

  /** The first node of a name has that name, and defines the type that all share. */
  function nameOfNode({ name, span }: Operator): string {
    const count = remembered(counts, name, () => 0) + 1;
    counts.set(name, count);
    if (findRule(grammar, name))
      report.error("duplicate-rule", span, `${name} names both a rule and an operator`, "rename one");
    return count === 1 && !findRule(grammar, name) ? name : `${name} ${count}`;
  }

  const rules = grammar.rules.flatMap((rule) => (isOperatorTable(rule) ? rulesOfTable(rule, nameOfNode) : rule));
  const located = new Set(rules.filter((rule) => rule.part === "operator" && rule.hasPosition).map(({ tag }) => tag));
  return {
    ...grammar,
    rules: rules.map((rule) =>
      rule.part === "operator" && located.has(rule.tag) ? { ...rule, hasPosition: true } : rule,
    ),
  };
}

function rulesOfTable(table: Rule, nameOfNode: (operator: Operator) => string): Rule[] {
  const arms = armsOf(table.body);
  const operators = withLongestMatch(operatorsOf(table));
  const { span } = table.body;
  // With no node among its values, the table is a rule with actions, and no value needs a wrapper.
  const computes = operators.every(({ action }) => action !== null);
  const rules: Rule[] = [];

  const inherited = {
    skipsWhitespace: table.skipsWhitespace,
    hasPosition: table.hasPosition,
    nameSpan: table.nameSpan,
  };
  const callOf = (rule: string, typeRule: string): Expr => ({ kind: "call", rule, typeRule, args: [], span });
  const levelNamed = (number: number): string => `${table.name} level ${number}`;
  const level = (number: number): Expr => callOf(levelNamed(number), table.name);

  function passed(body: Expr, isUntagged: boolean): Expr {
    const field: Expr = { kind: "field", name: OWN_VALUE, body, collects: false, isUntagged, span: body.span };
    return computes ? passingOn(field) : field;
  }

  function armOf(operator: Operator, items: readonly Expr[]): Expr {
    const { name, action } = operator;
    const whole: Expr = { kind: "sequence", items, span: operator.span };
    const body = action ? { ...action, body: whole } : whole;
    if (computes && action) return { ...action, body: whole, operator: name };
    const own = action ? `${table.name} ${name} ${rules.length}` : nameOfNode(operator);
    const traits: Partial<Rule> = action ? { declaredType: table.declaredType } : { typeRule: name };
    rules.push(
      makeRule(own, body, { ...inherited, ...traits, tag: name, part: "operator", isUntagged: table.isUntagged }),
    );
    return passed({ ...callOf(own, action ? own : name), span: operator.span }, action !== null);
  }

  const levels: Expr[][] = [[]];
  const spans = [arms.at(-1)?.span ?? span];
  for (const number of new Set(operators.map((it) => it.level))) {
    const members = operators.filter((it) => it.level === number);
    const [tighter, own] = [level(levels.length - 1), level(levels.length)];
    const fixity = members[0]?.fixity;
    const [left, right] = [
      fixity === "left" || fixity === "postfix" ? own : tighter,
      fixity === "right" ? own : tighter,
    ];
    const ending = fixity === "nonassoc" ? [unchained(members, tighter, span)] : [];
    const tails = members.map((it) =>
      armOf(it, [...withOperand(it.before, left), ...it.own, ...withOperand(it.after, right), ...ending]),
    );
    if (fixity === "prefix") {
      levels[0]?.push(...tails);
    } else {
      levels.push([...tails, passed(tighter, true)]);
      spans.push({ ...span, start: members[0]?.span.start ?? 0, end: members.at(-1)?.span.end ?? 0 });
    }
  }
  levels[0]?.push(...arms.slice(-1).map((atom) => passed(atom, table.isUntagged)));

  const traits = {
    ...inherited,
    tag: table.tag,
    typeRule: table.name,
    part: "level",
    allowsLeftRecursion: true,
  } as const;
  // Every operand starts in level 0, and a missing one is expected by the table's name.
  const ruleOfLevel = (arms: Expr[], number: number): Rule =>
    makeRule(levelNamed(number), choiceOf(arms, span), {
      ...traits,
      span: spans[number] ?? span,
      displayName: number === 0 ? table.displayName : null,
    });
  return [
    { ...table, body: passed(level(levels.length - 1), true), declaredType: computes ? table.declaredType : null },
    ...rules,
    ...levels.map(ruleOfLevel).reverse(),
  ];
}

function operatorIn(arm: Expr): Operator[] {
  if (arm.kind !== "arm" || !arm.operator) return [];
  const { fixity, level } = arm.operator;
  const action = arm.body.kind === "action" ? arm.body : null;
  const own = [...itemsOf(action?.body ?? arm.body)];
  const before = fixity === "prefix" ? [] : own.splice(0, 1);
  const after = fixity === "postfix" ? [] : own.splice(-1);
  return [{ name: arm.label ?? "", fixity, level, before, own, after, action, span: arm.span }];
}

function withOperand(holders: readonly Expr[], operand: Expr): Expr[] {
  const replace = (expr: Expr): Expr => (expr.kind === "call" ? operand : mapChildren(expr, replace));
  return holders.map(replace);
}

/** Fails for good before a second operator of the level. Its operand shows that it is not the start of other syntax. */
function unchained(members: readonly Operator[], operand: Expr, span: Span): Expr {
  const signs = members.map(({ own }) => withoutFields(sequenceOf(own, span)));
  const next: Expr = { kind: "sequence", items: [choiceOf(signs, span), operand], span };
  const label = "these operators cannot be chained; add parentheses";
  return { kind: "commit", body: { kind: "lookahead", body: next, negated: true, span }, label, span };
}

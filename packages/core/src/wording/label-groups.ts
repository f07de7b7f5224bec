import { type LabelGroups, remembered } from "@tbnf/runtime";
import type { Facts } from "../facts/facts.ts";
import type { Expr } from "../model/expr.ts";
import { flatItemsOf } from "../model/flatten.ts";
import type { Rule } from "../model/grammar.ts";
import { findAll } from "../model/traverse.ts";
import { Numbering } from "../tokens/numbering.ts";
import { operatorLabelsOf } from "./operators.ts";

/** What errors expect where an expression starts. */
export interface FirstLabels {
  all(expr: Expr): readonly string[];
  /** Without those that a predicate can take away. */
  certain(expr: Expr): readonly string[];
}

interface Group {
  readonly name: string;
  readonly calls: number;
  readonly all: ReadonlySet<string>;
  readonly certain: ReadonlySet<string>;
  /** Smaller groups that make up most of it. */
  readonly parts: readonly Group[];
}

/** So few things are better listed than named. */
const FEW = 4;
const MOST_RULES = 400;
const FEWEST_OPERATORS = 5;
const FEWEST_KEYWORDS = 40;

export function labelGroupsOf(facts: Facts, first: FirstLabels, keywords: readonly string[]): LabelGroups {
  const operators = operatorLabelsOf(facts, first.all);
  const groups = groupsOfRules(facts, first, new Set(operators.length < FEWEST_OPERATORS ? [] : operators));
  const loose = [
    { name: "a keyword", labels: keywords, least: FEWEST_KEYWORDS },
    { name: "an operator", labels: operators, least: FEWEST_OPERATORS },
  ].filter(({ labels, least }) => labels.length >= least);
  const numbers = new Numbering<string>();
  const numbered = (labels: Iterable<string>): number[] => Array.from(labels, (label) => numbers.of(label));
  const own = (group: Group, labels: Iterable<string>, set: "all" | "certain"): number[] =>
    numbered([...labels].filter((label) => !group.parts.some((part) => part[set].has(label))));
  const required = groups.map((group) => own(group, group.certain, "certain"));
  const optional = [
    ...loose.map(({ labels }) => numbered(labels)),
    ...groups.map((group) =>
      own(
        group,
        [...group.all].filter((label) => !group.certain.has(label)),
        "all",
      ),
    ),
  ];
  const partsOf = ({ parts }: Group): number[] =>
    parts.map((part) => numbers.items.length + loose.length + groups.indexOf(part));
  return {
    labels: numbers.items,
    names: [...loose, ...groups].map(({ name }) => name),
    required: [...loose.map(() => []), ...groups.map((group, at) => [...partsOf(group), ...(required[at] ?? [])])],
    optional,
    least: [...loose.map(({ least }) => least), ...groups.map(() => FEW - 1)],
  };
}

/** Smallest first. Of the rules that start alike, such as the levels of an expression, the most called gives the name. */
function groupsOfRules(facts: Facts, first: FirstLabels, operators: ReadonlySet<string>): Group[] {
  const calls = callCountsOf(facts);
  const callsOf = ({ name }: Rule): number => calls.get(name) ?? 0;
  const distinct = new Map<string, Omit<Group, "parts">>();
  for (const rule of facts.rules.filter(({ part }) => part === null).toSorted((a, b) => callsOf(b) - callsOf(a))) {
    if (distinct.size === MOST_RULES) break;
    const call: Expr = { kind: "call", rule: rule.name, args: [], span: rule.span };
    const [all, certain] = [first.all(call), first.certain(call)];
    const key =
      certain.length > FEW && !facts.isNullable(call) && !all.every((label) => operators.has(label))
        ? JSON.stringify(all.toSorted())
        : null;
    if (key && !distinct.has(key))
      distinct.set(key, { name: rule.tag, calls: callsOf(rule), all: new Set(all), certain: new Set(certain) });
  }
  const groups: Group[] = [];
  for (const group of [...distinct.values()].sort((a, b) => a.all.size - b.all.size)) {
    const left = new Set(group.all);
    const parts: Group[] = [];
    for (const part of groups.toReversed()) {
      const isWithin = isSubset(part.certain, group.certain) && isSubset(part.all, group.all);
      if (!isWithin || [...part.all].filter((label) => left.has(label)).length < FEW - 1) continue;
      parts.push(part);
      for (const label of part.all) left.delete(label);
    }
    // `name` or "(" tells more than the name of a rule that is only those, unless that is the better known.
    if (parts.length + left.size > FEW || parts.every(({ calls }) => calls < group.calls))
      groups.push({ ...group, parts });
  }
  return groups;
}

/** By rule name. Where several rules are only other names for one, such as those of tables and of columns, it has their calls too. */
function callCountsOf({ rules }: Facts): Map<string, number> {
  const calls = new Map<string, number>();
  const aliases = new Map<string, string[]>();
  for (const { name, body } of rules) {
    for (const { rule } of findAll("call", [{ body }])) if (rule !== name) calls.set(rule, (calls.get(rule) ?? 0) + 1);
    const [only, second] = flatItemsOf(body);
    if (only?.kind === "call" && !second) remembered(aliases, only.rule, () => []).push(name);
  }
  const own = new Map(calls);
  for (const [rule, names] of aliases)
    if (names.length > 1)
      calls.set(
        rule,
        [rule, ...names].reduce((sum, name) => sum + (own.get(name) ?? 0), 0),
      );
  return calls;
}

function isSubset(part: ReadonlySet<string>, whole: ReadonlySet<string>): boolean {
  for (const label of part) if (!whole.has(label)) return false;
  return true;
}

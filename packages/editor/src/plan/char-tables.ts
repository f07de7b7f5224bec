import {
  ANY_CHAR,
  type Analysis,
  armsOf,
  type CharSet,
  type Expr,
  type ExternName,
  getRule,
  getShape,
  Numbering,
  type Rule,
  splitGuard,
  subtract,
  union,
} from "@tbnf/core";
import {
  type CharEditorTables,
  type CharRoutine,
  MODE_SYNTAX,
  MODE_WORD,
  type ValuePlan,
  type Whitespace,
} from "../runtime/tables.ts";
import { CharCode, type PendingRoutine } from "./char-code.ts";
import { type CharGrammar, charGrammarOf, classOf } from "./char-grammar.ts";
import type { InstructionList } from "./instruction-list.ts";

export interface CharEditorPlan {
  readonly tables: CharEditorTables;
  readonly checks: readonly ExternName[];
  readonly externs: readonly ExternName[];
  /** By number, the rules with actions whose values a check may see. */
  readonly parsed: ReadonlyMap<number, Rule>;
}

export function planCharEditor(analysis: Analysis, start: string): CharEditorPlan {
  const root = getRule(analysis.grammar, start);
  const grammar = charGrammarOf(analysis, root);
  const code = new CharCode(grammar);
  const checks = new Numbering<ExternName>(({ path }) => path.join("."));
  const parsed = new Map<number, Rule>();

  function valuePlanOf(rule: Rule): ValuePlan {
    const shape = getShape(analysis, rule.name);
    if (shape.kind === "actions") parsed.set(grammar.numberOf(rule), rule);
    const slots = shape.kind === "node" ? shape.node.slots : shape.kind === "alias" ? [shape.slot] : [];
    return {
      shape: shape.kind === "variants" ? "node" : shape.kind,
      slots: slots.map(({ name, arity }) => [name, arity === "many"]),
      hasPosition: rule.hasPosition,
      wrappersHavePosition: analysis.positions,
      ...(rule.body.kind === "extern" && { extern: code.externs.of(rule.body.parser) }),
    };
  }

  function routineOf(pending: PendingRoutine): CharRoutine {
    const { owner, mode, is } = pending;
    const members = is === "part" ? undefined : grammar.leftCycles.get(owner);
    const cycle = members?.find((rule) => rule.allowsLeftRecursion && !grammar.loops.has(rule));
    const routine = { start: code.write(pending), mode, ...(cycle && { cycle: grammar.numberOf(cycle) }) };
    if (is !== "rule") return routine;
    const label = grammar.labelOf(owner);
    return {
      ...routine,
      name: owner.tag,
      ...(label !== null && { label }),
      ...(cycle && owner.allowsLeftRecursion && { grows: true }),
      ...(owner.checks.length > 0 && { checks: owner.checks.map((check) => checks.of(check)) }),
      ...(grammar.valued.has(owner) && { value: valuePlanOf(owner) }),
      ...(owner.recovery && { recovery: code.add({ owner, mode: MODE_WORD, is: "part", body: owner.recovery }) }),
    };
  }

  const routines: CharRoutine[] = [];
  for (const pending of code.routines) routines.push(routineOf(pending));
  routines.push(routineOf({ owner: root, mode: MODE_SYNTAX, is: "part", body: documentOf(root) }));
  const whitespace = whitespaceOf(grammar, code.out);
  const sites = code.out.sites.items;
  const tables: CharEditorTables = {
    over: "characters",
    root: root.tag,
    restarts: grammar.isNullable(root.body),
    kinds: [...new Set([...sites.map(({ kind }) => kind), ...grammar.allRules.map(({ tag }) => tag)])]
      .filter((kind) => kind !== "$text")
      .sort(),
    fields: [...new Set(sites.flatMap(({ field }) => field ?? []))].sort(),
    sites,
    instructions: code.out.table,
    sets: code.out.sets.items,
    routines,
    terminals: code.out.terminals.items,
    whitespace,
  };
  return { tables, checks: checks.items, externs: code.externs.items, parsed };
}

function documentOf({ name, span }: Rule): Expr {
  const call: Expr = { kind: "call", rule: name, args: [], span };
  return { kind: "sequence", items: [call, { kind: "end", span }], span };
}

function whitespaceOf({ whitespace, dropsSkips, stepsOf, numberOf }: CharGrammar, out: InstructionList): Whitespace {
  const { body } = whitespace;
  const arms =
    dropsSkips && body.kind === "repeat" ? armsOf(body.body).map((arm) => stepsOf(whitespace, arm, true)) : [];
  const blanks: CharSet[] = [];
  let openers: CharSet = arms.length > 0 ? [] : ANY_CHAR;
  for (const arm of arms) {
    const set = classOf(arm, true);
    if (set) blanks.push(subtract(set, openers));
    else openers = union([openers, splitGuard(arm)[0]?.units ?? ANY_CHAR]);
  }
  return {
    routine: numberOf(whitespace),
    blanks: out.setOf(union(blanks)),
    openers: out.setOf(openers),
    isWhole: dropsSkips,
  };
}

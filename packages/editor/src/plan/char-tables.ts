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
  skippedBodyOf,
  splitGuard,
  subtract,
  union,
} from "@tbnf/core";
import {
  type CharEditorTables,
  type CharRoutine,
  MODE_SYNTAX,
  MODE_WORD,
  OPERATIONS,
  type ValuePlan,
  type Whitespace,
} from "../runtime/tables.ts";
import { CharCode, isPatternRule, type PendingRoutine } from "./char-code.ts";
import { type CharGrammar, charGrammarOf, classOf } from "./char-grammar.ts";
import { ownerOf } from "./char-sites.ts";
import { type CodeName, inputsOf } from "./char-snippets.ts";
import type { InstructionList } from "./instruction-list.ts";

export interface CharEditorPlan {
  readonly tables: CharEditorTables;
  readonly machine: "CharMachine" | "ScopeMachine" | "LayoutMachine";
  readonly checks: readonly ExternName[];
  readonly externs: readonly ExternName[];
  readonly code: readonly (CodeName | null)[];
  /** By number, the rules with actions whose values a check may see. */
  readonly parsed: ReadonlyMap<number, Rule>;
}

export function planCharEditor(analysis: Analysis, start: string): CharEditorPlan {
  const root = getRule(analysis.grammar, start);
  const grammar = charGrammarOf(analysis, root);
  const code = new CharCode(grammar);
  const checks = new Numbering<ExternName>(({ path }) => path.join("."));

  function valuePlanOf(rule: Rule): ValuePlan {
    const shape = getShape(analysis, rule.name);
    const slots = shape.kind === "node" ? shape.node.slots : shape.kind === "alias" ? [shape.slot] : [];
    return {
      shape: shape.kind === "variants" ? "node" : shape.kind,
      slots: inputsOf(slots),
      hasPosition: rule.hasPosition,
      ...(rule.body.kind === "extern" && { extern: code.externs.of(rule.body.parser) }),
    };
  }

  function routineOf(pending: PendingRoutine): CharRoutine {
    const { mode, is, isLocal } = pending;
    const owner = pending.owner.rule;
    const isAside =
      is === "pattern" || (is === "part" && (mode !== MODE_WORD || grammar.leftCallsIn(pending.body).length === 0));
    const members = isAside ? undefined : grammar.leftCycles.get(owner);
    const cycle = members?.find((rule) => rule.allowsLeftRecursion && !grammar.loops.has(rule));
    const routine = {
      start: code.write(pending),
      mode,
      ...(cycle && { cycle: grammar.numberOf(cycle) }),
      ...(isLocal && { isLocal }),
      ...((is === "pattern" || (is === "rule" && isPatternRule(owner))) && { isPattern: true }),
    };
    if (is !== "rule") return routine;
    const label = grammar.labelOf(owner);
    const helpers = grammar.loops.get(owner)?.tails.map((tail) => tail.owner) ?? [];
    return {
      ...routine,
      name: owner.tag,
      ...(owner.part === "operator" &&
        grammar.leftCallees(owner).some(({ part }) => part === "level") && { followsOperand: true }),
      ...(grammar.hasLayout &&
        mode === MODE_SYNTAX &&
        !owner.skipsWhitespace && {
          expected: label === null ? grammar.firstOf(owner.body).expected : [label].filter(Boolean),
        }),
      ...(owner.part === "level" && { isLevel: true }),
      ...([owner, ...helpers].some((rule) => grammar.readers.has(rule)) && { readsFields: true }),
      ...(label !== null && { label }),
      ...(cycle && owner.allowsLeftRecursion && { grows: true }),
      ...(owner.checks.length > 0 && { checks: owner.checks.map((check) => checks.of(check)) }),
      ...(grammar.valued.has(owner) && { value: valuePlanOf(owner) }),
      ...(owner.recovery && {
        recovery: code.add({ owner: pending.owner, mode: MODE_WORD, is: "part", body: owner.recovery }),
      }),
    };
  }

  const routines: CharRoutine[] = [];
  for (const pending of code.routines) routines.push(routineOf(pending));
  routines.push(routineOf({ owner: ownerOf(grammar, root), mode: MODE_SYNTAX, is: "part", body: documentOf(root) }));
  const whitespaces = grammar.whitespaces.map((rule) => whitespaceOf(rule, grammar, code.out));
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
    whitespaces,
    ...(code.snippets.plans.length > 0 && { code: code.snippets.plans }),
    ...(analysis.positions && { wrappersHavePosition: true }),
  };
  const parsed = new Map(Array.from(code.parsed, (rule) => [grammar.numberOf(rule), rule]));
  return {
    tables,
    machine: machineOf(tables),
    checks: checks.items,
    externs: code.externs.items,
    code: code.snippets.names,
    parsed,
  };
}

function machineOf({ instructions, routines, terminals }: CharEditorTables): CharEditorPlan["machine"] {
  if (terminals.some(({ layout }) => layout)) return "LayoutMachine";
  const hasScopes = instructions.operation.some((number) => number > OPERATIONS.indexOf("wrap"));
  return hasScopes || routines.some((it) => it.checks || it.isLevel || it.label === "")
    ? "ScopeMachine"
    : "CharMachine";
}

function documentOf({ name, span }: Rule): Expr {
  const call: Expr = { kind: "call", rule: name, args: [], span };
  return { kind: "sequence", items: [call, { kind: "end", span }], span };
}

function whitespaceOf(
  whitespace: Rule,
  { dropsSkips, stepsOf, numberOf }: CharGrammar,
  out: InstructionList,
): Whitespace {
  const body = skippedBodyOf(whitespace);
  const arms =
    dropsSkips && body.kind === "repeat" ? armsOf(body.body).map((arm) => stepsOf(whitespace, arm, true)) : [];
  const blanks: CharSet[] = [];
  let openers: CharSet = arms.length > 0 ? [] : ANY_CHAR;
  for (const arm of arms) {
    const [, only] = splitGuard(arm);
    // Within the loop, a pattern for a run of blanks skips what one for a single blank would.
    const within = only.kind === "atom" ? only.body : only;
    const set = classOf(
      within.kind === "repeat" && within.min === 1 && only.kind === "atom" ? within.body : within,
      true,
    );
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

import {
  ANY_CHAR,
  type Analysis,
  armsOf,
  type CharSet,
  type Expr,
  type ExternName,
  entryRules,
  getRule,
  leaderOf,
  Numbering,
  type Rule,
  skippedBodyOf,
  splitGuard,
  subtract,
  union,
  wordingOfChars,
} from "@tbnf/core";
import {
  type CharEditorTables,
  type CharRoutine,
  type Entry,
  MODE_SYNTAX,
  MODE_WORD,
  OPERATIONS,
  type Whitespace,
} from "../runtime/tables.ts";
import { CharCode, isPatternRule, type PendingRoutine } from "./char-code.ts";
import { type CharGrammar, charGrammarOf, classOf } from "./char-grammar.ts";
import type { CodeName } from "./char-plans.ts";
import { ownerOf } from "./char-sites.ts";
import type { InstructionList } from "./instruction-list.ts";
import { planOfNode, slotPlansOf } from "./value-plans.ts";

export interface CharEditorPlan {
  readonly tables: CharEditorTables;
  readonly machine: "CharMachine" | "ScopeMachine" | "LayoutMachine";
  readonly checks: readonly ExternName[];
  readonly externs: readonly ExternName[];
  readonly code: readonly (CodeName | null)[];
  /** The rules whose values a check may see. */
  readonly valued: ReadonlySet<Rule>;
}

export function planCharEditor(analysis: Analysis, start: string): CharEditorPlan {
  const root = getRule(analysis.grammar, start);
  const grammar = charGrammarOf(analysis, root);
  const code = new CharCode(grammar);
  const checks = new Numbering<ExternName>(({ path }) => path.join("."));

  const innerEntries = new Map<Rule, number>();
  for (const rule of new Set([root, ...entryRules(analysis.grammar)])) {
    const leader = leaderOf(rule, analysis.grammar);
    if (leader && grammar.loops.has(leader))
      innerEntries.set(
        rule,
        code.add({ owner: ownerOf(grammar, rule), mode: grammar.modeOf(rule), is: "rule", leader }),
      );
  }

  function valueOfRule(rule: Rule): Pick<CharRoutine, "value" | "extern"> {
    const shape = analysis.shapes.get(rule.name);
    if (rule.body.kind === "extern") return { extern: code.externs.of(rule.body.parser) };
    if (shape?.kind === "node") return { value: code.plans.add(planOfNode(shape.node, rule)) };
    if (shape?.kind === "alias") return { value: code.plans.add({ slots: slotPlansOf([shape.slot]) }) };
    if (shape?.kind === "actions") return { value: "byArm" };
    return rule.hasPosition ? { value: "placedText" } : {};
  }

  function entryOf(rule: Rule): Entry {
    return {
      root: rule.tag,
      restarts: grammar.isNullable(rule.body),
      entry: grammar.numberOf(rule),
      address: code.write(
        { owner: ownerOf(grammar, rule), mode: MODE_SYNTAX, is: "part", body: documentOf(rule) },
        innerEntries.get(rule),
      ),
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
    const looped = pending.leader ?? owner;
    const helpers = [looped, ...(grammar.loops.get(looped)?.tails.map((tail) => tail.owner) ?? [])];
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
      ...valueOfRule(owner),
      ...(owner.recovery && {
        recovery: code.add({ owner: pending.owner, mode: MODE_WORD, is: "part", body: owner.recovery }),
      }),
    };
  }

  const routines: CharRoutine[] = [];
  for (const pending of code.routines) routines.push(routineOf(pending));
  const entry = entryOf(root);
  const entries = entryRules(analysis.grammar).map(
    (rule) => [rule.name, rule === root ? entry : entryOf(rule)] as const,
  );
  const whitespaces = grammar.whitespaces.map((rule) => whitespaceOf(rule, grammar, code.out));
  const sites = code.out.sites.items;
  const tables: CharEditorTables = {
    over: "characters",
    ...entry,
    entries,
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
    plans: code.plans.plans,
    wording: wordingOfChars(analysis.grammar),
    ...(analysis.positions && { wrappersHavePosition: true }),
  };
  return {
    tables,
    machine: machineOf(tables),
    checks: checks.items,
    externs: code.externs.items,
    code: code.plans.names,
    valued: grammar.valued,
  };
}

function machineOf({ instructions, routines, terminals }: CharEditorTables): CharEditorPlan["machine"] {
  if (terminals.some(({ layout }) => layout)) return "LayoutMachine";
  const isMark = (at: number): boolean =>
    OPERATIONS[instructions.operation[at] ?? 0] === "act" && instructions.argument[at] === 0;
  const hasScopes = instructions.operation.some((number, at) => number > OPERATIONS.indexOf("wrap") && !isMark(at));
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

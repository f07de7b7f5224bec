import type { Analysis } from "@tbnf/core";
import {
  ANY_CHAR,
  armsOf,
  type Expr,
  type ExternName,
  getRule,
  labelOfRule,
  Numbering,
  type PlanContext,
  planContextOf,
  type Rule,
  subtract,
  UTF16,
  union,
} from "@tbnf/core";
import {
  type CharEditorTables,
  type CharRoutine,
  MODE_SYNTAX,
  MODE_WORD,
  STEP_SIZE,
  type ValuePlan,
  type Whitespace,
} from "../runtime/tables.ts";
import { CharCode, type Job } from "./char-code.ts";
import { classifyRules, plainClassOf } from "./words.ts";

export interface CharEditorPlan {
  readonly tables: CharEditorTables;
  readonly checks: readonly ExternName[];
  readonly externs: readonly ExternName[];
  /** By number, the rules with actions whose values a check may see. */
  readonly parsed: ReadonlyMap<number, Rule>;
}

export function planCharEditor(analysis: Analysis, start: string): CharEditorPlan {
  const { grammar } = analysis;
  const facts = planContextOf(analysis, { encoding: UTF16, optimize: true, memoize: "marked", trace: false });
  const classes = classifyRules(facts, start);
  const code = new CharCode(facts, classes);
  const checks = new Numbering<ExternName>(({ path }) => path.join("."));
  const parsed = new Map<number, Rule>();

  function valuePlanOf(rule: Rule): ValuePlan {
    const shape = analysis.shapes.get(rule.name) ?? { kind: "text" };
    if (shape.kind === "actions") parsed.set(code.numberOf(rule), rule);
    const slots = shape.kind === "node" ? shape.node.slots : shape.kind === "alias" ? [shape.slot] : [];
    return {
      shape: shape.kind === "variants" ? "node" : shape.kind,
      slots: slots.map(({ name, arity }) => [name, arity === "many"]),
      hasPosition: rule.hasPosition,
      wrappersHavePosition: analysis.positions,
      ...(rule.body.kind === "extern" ? { extern: code.externs.of(rule.body.parser) } : {}),
    };
  }

  function routineOf(job: Job): CharRoutine {
    const { owner, body, mode } = job;
    const members = job.is === "rule" || job.is === "loop" ? facts.leftCycles.get(owner) : undefined;
    const cycle = members?.find((rule) => rule.allowsLeftRecursion && !classes.loops.has(rule));
    const routine: CharRoutine = {
      start: code.write(job),
      mode,
      ...(mode !== MODE_SYNTAX && facts.isNullable(body) && body.kind !== "extern" ? { canBeEmpty: true } : {}),
      ...(cycle ? { cycle: code.numberOf(cycle) } : {}),
    };
    if (job.is !== "rule") return routine;
    const label = owner === facts.whitespace ? null : labelOfRule(owner, grammar);
    const recovery =
      owner.recovery && code.jobs.push({ owner, body: owner.recovery, is: "recovery", mode: MODE_WORD }) - 1;
    return {
      ...routine,
      name: owner.tag,
      ...(label === null ? {} : { label }),
      ...(cycle && owner.allowsLeftRecursion ? { grows: true } : {}),
      ...(owner.checks.length > 0 ? { checks: owner.checks.map((check) => checks.of(check)) } : {}),
      ...(classes.valued.has(owner) ? { value: valuePlanOf(owner) } : {}),
      ...(recovery === null ? {} : { recovery }),
    };
  }

  const routines: CharRoutine[] = [];
  for (const job of code.jobs) routines.push(routineOf(job));
  const root = getRule(grammar, start);
  const { span } = root;
  const body: Expr = {
    kind: "sequence",
    items: [
      { kind: "call", rule: start, args: [], span },
      { kind: "end", span },
    ],
    span,
  };
  const document: Job = { owner: root, body, is: "document", mode: MODE_SYNTAX };
  routines.push(routineOf(document));

  const ofRoutines = [...code.jobs, document].map(({ owner, body, is, mode, expected = [] }, number) => {
    if (is !== "rule" || mode === MODE_SYNTAX) return { expected };
    const label = routines[number]?.label;
    const { expected: first } = code.firstOf(body);
    return { expected: label !== undefined ? [label] : first.length > 0 ? first : [owner.tag] };
  });
  const whitespace = whitespaceOf(facts, code);
  const sites = code.out.sites.items;
  const tables: CharEditorTables = {
    over: "characters",
    root: root.tag,
    restarts: facts.isNullable(root.body),
    kinds: [...new Set([...sites.map(({ kind }) => kind), ...grammar.rules.map(({ tag }) => tag), "Whitespace"])]
      .filter((kind) => kind !== "$text")
      .sort(),
    fields: [...new Set(sites.flatMap(({ field }) => field ?? []))].sort(),
    sites,
    steps: code.out.steps.map((number, at) =>
      at % STEP_SIZE === 2 && number < 0 ? routines.length + ~number : number,
    ),
    sets: code.out.sets.items,
    routines,
    terminals: [...ofRoutines, ...code.out.terminals.items],
    whitespace,
  };
  return { tables, checks: checks.items, externs: code.externs.items, parsed };
}

function whitespaceOf({ grammar, whitespace, dropsSkips, isNullable }: PlanContext, code: CharCode): Whitespace {
  const arms = dropsSkips && whitespace.body.kind === "repeat" ? armsOf(whitespace.body.body) : [];
  const blanks = [];
  let openers = arms.length > 0 ? union([]) : ANY_CHAR;
  for (const arm of arms) {
    const set = plainClassOf(arm, grammar, true);
    const first = code.firstOf(arm);
    if (set) blanks.push(subtract(set, openers));
    else openers = first.opaque || first.callsSkipping || isNullable(arm) ? ANY_CHAR : union([openers, first.chars]);
  }
  return {
    routine: code.numberOf(whitespace),
    blanks: code.out.setOf(union(blanks)),
    openers: code.out.setOf(openers),
    isWhole: dropsSkips,
  };
}

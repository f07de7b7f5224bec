import {
  type Analysis,
  type CharSet,
  cyclesOf,
  type Encoding,
  type Reporter,
  type Rule,
  reachableFrom,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { LoweringContext } from "./context.ts";
import type { Settings } from "./options.ts";
import { lowerOrdered, type OrderedCode } from "./ordered/index.ts";
import type { Schema } from "./schema/schema.ts";
import { lowerTokens, type TokenCode } from "./tokens/index.ts";
import type { Operation } from "./tree/operations.ts";
import { expressionsWithin, statementsWithin, variablesIn } from "./tree/traverse.ts";
import type { Expression, Extern, Routine, Snippet, Variable } from "./tree/tree.ts";
import { type ActionStep, lowerActionSteps } from "./values/action-steps.ts";

/** A parser in no language, with nothing in it that its entry points do not use. A target prints it. */
export interface ParserCode {
  readonly schema: Schema;
  readonly engine: OrderedCode | TokenCode;
  /** The rules' functions in the grammar's order, then those of actions. */
  readonly routines: readonly Routine[];
  /**
   * Those in a cycle of calls. The target bounds how deep they go, and their first parameter says where they are. Routines
   * over tokens count their own depth.
   */
  readonly recursive: ReadonlySet<Routine>;
  readonly state: readonly Variable[];
  readonly expectations: readonly (readonly string[])[];
  readonly sets: readonly CharSet[];
  readonly externs: readonly Extern[];
  readonly snippets: readonly Snippet[];
  /** By rule name, one for each of `codeIn`, used or not. */
  readonly snippetsByRule: () => ReadonlyMap<string, readonly (Snippet | undefined)[]>;
  /** By the name of each rule that was asked for, the steps of each arm's action. They are among the routines. */
  readonly actionSteps: ReadonlyMap<string, readonly (readonly ActionStep[])[]>;
  readonly operations: ReadonlySet<Operation>;
}

/** `encoding` is how the target stores its input. The actions of the `stepped` rules also become functions of their own. */
export function lowerParser(
  analysis: Analysis,
  settings: Settings,
  encoding: Encoding,
  report: Reporter,
  stepped: readonly Rule[] = [],
): ParserCode {
  const context = new LoweringContext(analysis, settings, report);
  const engine = analysis.grammar.lexer ? lowerTokens(context) : lowerOrdered(context, encoding);
  const mentions = new Map<Routine, Expression[]>();
  const mentionsOf = (routine: Routine): Expression[] =>
    remembered(mentions, routine, () => expressionsWithin(routine.body).filter(namesSomething));
  const used = reachableFrom(
    engine.kind === "tokens"
      ? [...engine.routines, ...(engine.descent?.matchers.values() ?? [])]
      : [...engine.entries.values()].flatMap(({ routine, skip }) => [routine, skip ?? routine]),
    (routine) => mentionsOf(routine).flatMap((it) => (it.kind === "routine" ? [it.routine] : [])),
  );
  const actionSteps = new Map(stepped.map((rule) => [rule.name, lowerActionSteps(rule, context)]));
  const steps = [...actionSteps.values()].flat(2).map(({ routine }) => routine);
  const routines = [...new Set([...engine.routines.filter((routine) => used.has(routine)), ...used, ...steps])];
  // A rule that hands itself to `named` runs again only once.
  const calleesOf = (routine: Routine): Routine[] =>
    mentionsOf(routine).flatMap((it) =>
      it.kind === "operation" && it.operation !== "traced"
        ? []
        : it.operands.flatMap((operand) => (operand.kind === "routine" ? [operand.routine] : [])),
    );
  const expressions = routines.flatMap(mentionsOf);
  const assigned = routines.flatMap(({ body }) =>
    statementsWithin(body).flatMap((it) => (it.kind === "assign" ? [it.variable] : [])),
  );
  const hooks =
    engine.kind === "tokens" ? Object.values(engine.hooks).flatMap((hooks) => hooks.map(({ extern }) => extern)) : [];
  return {
    schema: context.schema,
    engine,
    routines,
    recursive: new Set(engine.kind === "tokens" ? [] : cyclesOf(routines, calleesOf).flat()),
    state: [...new Set([...variablesIn(expressions), ...assigned])].filter(({ storage }) => storage === "state"),
    expectations: [...new Set(expressions.filter((it) => it.kind === "expectation").map(({ labels }) => labels))],
    sets: [...new Set(expressions.filter((it) => it.kind === "inSet").map(({ set }) => set))],
    externs: [...new Set([...expressions.filter((it) => it.kind === "extern").map(({ extern }) => extern), ...hooks])],
    snippets: [...new Set(expressions.filter((it) => it.kind === "snippet").map(({ snippet }) => snippet))],
    snippetsByRule: () => context.snippetsByRule(),
    actionSteps,
    operations: new Set(expressions.filter((it) => it.kind === "operation").map(({ operation }) => operation)),
  };
}

/** Whether the expression, or a routine among its operands, needs something declared outside its function. */
function namesSomething(value: Expression): boolean {
  return value.kind === "variable"
    ? value.variable.storage === "state"
    : !["constant", "char", "operator", "build", "field", "convert"].includes(value.kind);
}

import { BOOL } from "@tbnf/codegen";
import {
  assign,
  bind,
  bodiesOf,
  compare,
  completes,
  declare,
  type Expression,
  type ExpressionOf,
  expressionsOf,
  expressionsWithin,
  hasEffects,
  INT,
  isJump,
  jump,
  junction,
  mapBodies,
  not,
  operator,
  read,
  returning,
  type Statement,
  type StatementOf,
  statementsWithin,
  subexpressionsOf,
  substituted,
  Variable,
  when,
  withCountingLoop,
  withFewerBlocks,
} from "@tbnf/native";

const MOST_REFS = 40;

type Loop = StatementOf<"loop">;

/**
 * Afterwards nothing leaves a loop but its test, so it can be a `while`. That needs no closure, which would box the
 * variables that it assigns. And an `if` that has a branch which jumps away is a guard, with no other branch.
 */
export function restructured(body: readonly Statement[]): Statement[] {
  const visit = (statements: readonly Statement[]): Statement[] =>
    statements.flatMap(withCountingLoop).flatMap((source) => {
      const it = mapBodies(source, visit);
      if (it.kind === "loop") return asScan(it) ?? closed(it);
      if (it.kind !== "if" || !escapes(it) || bodiesOf(it).every(completes)) return [it];
      return completes(it.body)
        ? [when(not(it.test), it.otherwise), ...it.body]
        : [when(it.test, it.body), ...it.otherwise];
    });
  return visit(withFewerBlocks(body));
}

/** Whether it can be left by a jump or a return. */
export function escapes(statement: Statement): boolean {
  return exitsOf(statement).length > 0;
}

export function isGuard(statement: Statement): statement is StatementOf<"if"> & { readonly isGuard?: true } {
  return (
    statement.kind === "if" && statement.otherwise.length === 0 && !completes(statement.body) && escapes(statement)
  );
}

function exitsOf(statement: Statement): Statement[] {
  const all = statementsWithin([statement]);
  const labels = new Set(all.flatMap((it) => (it.kind === "block" || it.kind === "loop" ? [it.label] : [])));
  return all.filter((it) => it.kind === "return" || (isJump(it) && !labels.has(it.label)));
}

/** A loop over text that ends at some byte needs no flag: it tests the byte, and what it does at its end comes after it. */
function asScan(loop: Loop): Statement[] | null {
  const { label, head } = loop;
  const [first, guard, ...rest] = loop.body;
  if (head.kind !== "while" || first?.kind !== "declare" || guard?.kind !== "if" || !isByte(first.value)) return null;
  const [ending, last, byte] = [guard.body.slice(0, -1), guard.body.at(-1), first.value];
  const isRead = (it: Expression): boolean => it.kind === "variable" && it.variable === first.variable;
  const isPlain =
    ![...ending, ...rest].some(escapes) && !expressionsWithin(rest).some(isRead) && !hasEffects(guard.test);
  if (!isPlain || last?.kind !== "break" || last.label !== label) return null;
  const goesOn = substituted(not(guard.test), (it) => (isRead(it) ? byte : undefined));
  return [
    { ...loop, head: { kind: "while", test: junction("and", [head.test, goesOn]) }, body: rest },
    ...(ending.length > 0 ? [when(head.test, [first, ...ending])] : []),
  ];
}

export const isByte = (value: Expression | null | undefined): value is ExpressionOf<"primitive"> =>
  value?.kind === "primitive" && value.primitive === "unitInScan";

/** Each way out notes itself in a variable that the test reads, and is taken after the loop. */
function closed(source: Loop): Statement[] {
  const { label } = source;
  const out: Statement[] = [];
  const within = statementsWithin(source.body);
  const breaks = within.filter((it) => it.kind === "break" && it.label === label);
  const leaving = new Set([...breaks, ...exitsOf(source)]);
  const loop = simplified(source, leaving.size > 0, out);
  if (leaving.size === 0) return [...out, loop];

  const locals = new Set(statementsWithin(loop.body).flatMap((it) => (it.kind === "declare" ? [it.variable] : [])));
  const isLocal = (it: Expression): boolean => it.kind === "variable" && locals.has(it.variable);
  const carries = (it: Statement): Expression | undefined =>
    expressionsOf(it).find((value) => subexpressionsOf(value).some(isLocal));
  const carried = [...leaving].map(carries).find(Boolean);
  const result = carried && new Variable("result", carried.type);
  const keyOf = (it: Statement): unknown => {
    if (isJump(it))
      return it.kind === "break"
        ? it.label
        : [...leaving].find((one) => one.kind === it.kind && one.label === it.label);
    const [value] = expressionsOf(it);
    return carries(it) ? result : value?.kind === "constant" ? value.value : isNoMatch(value) || !value ? null : it;
  };
  const ways = new Map(Array.from(leaving, (it) => [keyOf(it), result && carries(it) ? returning(result) : it]));
  const keys = [...ways.keys()];
  const exit = keys.length > 1 ? new Variable("exit", INT) : new Variable("isDone", BOOL);
  const isLeftBy = (at: number): Expression => (keys.length > 1 ? compare(exit, "==", at + 1) : read(exit));
  const noting = (statements: readonly Statement[]): Statement[] =>
    statements.flatMap((it) => {
      if (!leaving.has(it)) return [mapBodies(it, noting)];
      const [value, note] = [carries(it), assign(exit, keys.length > 1 ? keys.indexOf(keyOf(it)) + 1 : true)];
      return [...(value && result ? [assign(result, value)] : []), note, jump("continue", label)];
    });
  const goesOn = keys.length > 1 ? compare(exit, "==", 0) : not(read(exit));
  const test = loop.head.kind === "while" ? junction("and", [goesOn, loop.head.test]) : goesOn;
  const taken = [...ways.values()].flatMap((it, at) => {
    if (keys[at] === label) return [];
    return at === keys.length - 1 && !completes([source]) ? [it] : [when(isLeftBy(at), [it])];
  });
  return [
    ...out,
    ...(result ? [declare(result, null)] : []),
    declare(exit, keys.length > 1 ? 0 : false),
    { ...loop, head: { kind: "while", test }, body: noting(loop.body) },
    ...taken,
  ];
}

export const isNoMatch = (value: Expression | undefined): boolean =>
  value?.kind === "primitive" && value.primitive === "noMatch";

/** A loop that counts, as a `while` if it can be left early. */
function simplified(loop: Loop, isLeft: boolean, out: Statement[]): Loop {
  const { head, body } = loop;
  if (head.kind !== "count" || !isLeft) return loop;
  const [next, stop] = [bind("next", head.from, out), bind("stop", head.to, out)];
  const step = [declare(head.variable, next), assign(next, operator("+", INT, next, 1))];
  return { ...loop, head: { kind: "while", test: compare(next, "<", stop) }, body: [...step, ...body] };
}

/** The locals that need a `ref`. Assigning any other binds its name again, as all that reads it next is in that scope. */
export function refsOf(body: readonly Statement[], parameters: readonly Variable[]): Set<Variable> {
  const refs = new Set<Variable>();
  const visit = (statements: readonly Statement[], rebindable: Set<Variable>): void => {
    for (const [at, it] of statements.entries()) {
      if (it.kind === "declare") rebindable.add(it.variable);
      const assigned = it.kind === "assign" && it.place.kind === "variable" ? it.place.variable : truncatedBy(it);
      if (assigned?.storage === "local" && !rebindable.has(assigned)) refs.add(assigned);
      const isTail = it.kind !== "loop" && (at === statements.length - 1 || isGuard(it));
      for (const inner of bodiesOf(it)) visit(inner, isTail ? rebindable : new Set());
    }
  };
  visit(body, new Set(parameters));
  return refs;
}

/** The long runs of declarations of refs that start empty. */
export function wideRunsOf(body: readonly Statement[], refs: ReadonlySet<Variable>): Variable[][] {
  const runs = [body, ...statementsWithin(body).flatMap(bodiesOf)].flatMap((statements) => {
    const own: Variable[][] = [[]];
    for (const it of statements) {
      const isEmpty =
        it.kind === "declare" && (!it.value || (it.value.kind === "build" && it.value.operands.length === 0));
      if (isEmpty && refs.has(it.variable)) own.at(-1)?.push(it.variable);
      else own.push([]);
    }
    return own;
  });
  return runs.filter(({ length }) => length > MOST_REFS);
}

/** The local list that the statement shortens. */
export function truncatedBy(statement: Statement): Variable | null {
  const value = statement.kind === "evaluate" ? statement.value : null;
  return value?.kind === "primitive" && value.primitive === "truncate" ? localListOf(value.operands[0]) : null;
}

export function localListOf(value: Expression | undefined): Variable | null {
  return value?.kind === "variable" && value.variable.storage === "local" && value.type.kind === "list"
    ? value.variable
    : null;
}

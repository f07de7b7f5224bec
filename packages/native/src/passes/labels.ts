import { BOOL, type Label } from "@tbnf/codegen";
import { assign, declare, evaluate, jump, read, when } from "../ir/build.ts";
import { type Jump, type Statement, type StatementOf, Variable } from "../ir/ir.ts";
import { bodiesOf, completes, hasEffects, isJump, jumpsTo, mapBodies, statementsWithin } from "../ir/traverse.ts";

/** A block that would nest its tests more deeply becomes a loop. */
const DEEPEST_BRANCHES = 8;

/**
 * For a language without labels. Afterwards there are no blocks, and each jump is to its innermost loop. A block becomes
 * nested tests if it can, or else a loop that runs once. A jump out of several loops sets a flag.
 */
export function withoutLabels(body: readonly Statement[]): Statement[] {
  return body.flatMap((source) => {
    const statement = mapBodies(source, withoutLabels);
    if (statement.kind === "loop") return closed(statement);
    if (statement.kind !== "block") return [statement];
    const { label } = statement;
    const once = [...statement.body, ...(completes(statement.body) ? [jump("break", label)] : [])];
    return (
      asBranches(label, statement.body, 0) ?? closed({ kind: "loop", label, head: { kind: "forever" }, body: once })
    );
  });
}

/** For a language whose only way out of a block is a `goto`. Those that can be nested tests become them. */
export function withFewerBlocks(body: readonly Statement[]): Statement[] {
  return body.flatMap((source) => {
    const statement = mapBodies(source, withFewerBlocks);
    return (statement.kind === "block" && asBranches(statement.label, statement.body, 0)) || [statement];
  });
}

/** The statements with what a break to the label skips moved into the other branch. */
function asBranches(label: Label, body: readonly Statement[], depth: number): Statement[] | null {
  const index = body.findIndex((it) => jumpsTo(label, [it]));
  const [before, statement, rest] = [body.slice(0, index), body[index], body.slice(index + 1)];
  if (!statement) return [...body];
  if (isJump(statement)) return before;
  const isShort = rest.length <= 1 && rest.every((it) => bodiesOf(it).length === 0 && it.kind !== "declare");
  if (statement.kind !== "if" || depth > DEEPEST_BRANCHES || (!isShort && bodiesOf(statement).every(completes)))
    return null;
  const [yes, no] = bodiesOf(statement).map((it) =>
    asBranches(label, completes(it) ? [...it, ...rest] : it, depth + 1),
  );
  if (!yes || !no) return null;
  if (yes.length + no.length > 0) return [...before, when(statement.test, yes, no)];
  return hasEffects(statement.test) ? [...before, evaluate(statement.test)] : before;
}

/** The loop, which every jump to an outer label leaves first, and then those jumps. */
function closed(loop: StatementOf<"loop">): Statement[] {
  const { label, body } = loop;
  const escapes: Jump[] = [];
  const indexOf = (it: Jump): number =>
    escapes.findIndex((other) => other.kind === it.kind && other.label === it.label);
  const inner = new Set(statementsWithin([loop]).flatMap((it) => (it.kind === "loop" ? [it.label] : [])));
  for (const it of statementsWithin(body)) if (isJump(it) && !inner.has(it.label) && indexOf(it) < 0) escapes.push(it);
  // If it has no other way out, the last needs no flag.
  const flagged = completes([loop]) ? escapes : escapes.slice(0, -1);
  const flags = flagged.map(
    (it) => new Variable(`${it.kind === "break" ? "leaves" : "repeats"} ${it.label.name}`, BOOL),
  );
  const leaving = (statements: readonly Statement[]): Statement[] =>
    statements.flatMap((it) => {
      if (!isJump(it) || inner.has(it.label)) return [mapBodies(it, leaving)];
      const flag = flags[indexOf(it)];
      return [...(flag ? [assign(flag, true)] : []), jump("break", label)];
    });
  return [
    ...flags.map((flag) => declare(flag, false)),
    { ...loop, body: escapes.length > 0 ? leaving(body) : body },
    ...escapes.map((it, index) => (flags[index] ? when(read(flags[index]), [it]) : it)),
  ];
}

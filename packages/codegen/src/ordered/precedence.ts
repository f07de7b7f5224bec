import { type PrecedenceTable, splitGuard, textOf } from "@tbnf/core";
import { INT } from "../schema/types.ts";
import {
  all,
  assign,
  bind,
  call,
  compare,
  convert,
  declare,
  jump,
  operation,
  returning,
  when,
  widen,
} from "../tree/build.ts";
import { type CodeType, Label, type Statement, Variable } from "../tree/tree.ts";
import { isInSet } from "./char-tests.ts";
import type { ParserParts } from "./parser-parts.ts";
import { checkpoint, type RuleSpan } from "./spans.ts";
import { AHEAD, END, NEXT_UNIT, POS } from "./state.ts";
import { type Delivery, StepWriter } from "./steps.ts";

/** The parameter of a climber: the number of the loosest level that it may use. */
const LOOSEST = new Variable("loosest", INT);

export function noMatch(type: CodeType): Statement {
  return returning(operation("noMatch", type));
}

export function defineClimber(table: PrecedenceTable, parts: ParserParts): void {
  const routine = parts.climberOf(table);
  const rules = table.levels.map(({ rule }) => rule);
  const writer = new StepWriter(parts);
  const body: Statement[] = [];
  const span = writer.spans.ofRule(
    rules.some((rule) => parts.isTrimmed(rule, "value")),
    body,
  );
  routine.comment = [
    "Precedence climbing over these levels, numbered from 0.",
    ...rules.map((rule) => textOf(rule.span)),
  ].join("\n");
  parts.define(routine, [...body, ...climb(table, span, writer, parts)], LOOSEST);
}

/** Matches the base, then extends it for as long as a tail matches, at the same level as the last or a looser one. */
export function climb(
  { levels, base, skips }: PrecedenceTable,
  span: RuleSpan,
  writer: StepWriter,
  parts: ParserParts,
): Statement[] {
  const { schema } = parts.context;
  const tightest = levels.length - 1;
  const returns = parts.resultType(levels[0]?.rule.name ?? "", "value");
  const grown = new Variable("grown", schema.ofRule(levels[0]?.rule.name ?? ""), "mutable");
  const last = new Variable("level", INT, "mutable");
  const [started, growth] = [new Label("base"), new Label("growth")];
  const growThen = (...next: readonly Statement[]): Delivery => ({
    start: span.start,
    matched: span.upTo(POS),
    deliver: (value, out) => out.push(assign(grown, value), ...next),
  });
  const first = writer.write(base, writer.failing(noMatch(returns)), growThen(jump("break", started)));

  const round: Statement[] = [];
  const grownEnd = bind("grownEnd", POS, round);
  if (skips) round.push(assign(POS, call(parts.skip, POS)));
  const mark = bind("mark", POS, round);
  const operator = bind("operator", skips ? AHEAD : NEXT_UNIT, round);
  const undo = [assign(POS, mark), ...checkpoint(span.measure, round)];
  const misses: Statement[] = [];
  for (const [level, { rule, seed, guard, tails, rewinds }] of [...levels.entries()].reverse()) {
    parts.current = rule;
    const isInner = level > 0 || seed !== rule;
    const isOpen = all([
      ...(isInner ? [compare(last, ">=", level)] : []),
      ...(level < tightest ? [compare(LOOSEST, "<=", level)] : []),
    ]);
    const label = new Label("tails");
    const delivery = {
      ...growThen(assign(last, seed === rule ? level : level - 1), jump("continue", growth)),
      seed: {
        value: isInner ? convert("narrow", grown, schema.ofRule(seed.name)) : grown,
        position: span.upTo(grownEnd).position,
      },
    };
    const step = guard && tails.kind !== "choice" ? splitGuard(tails)[1] : tails;
    const peek = rewinds ? null : { unit: operator, known: guard?.units ?? null };
    const body = writer.write(step, writer.failing(jump("break", label)), delivery, peek);
    if (rewinds) body.unshift(assign(POS, grownEnd));
    const starts = guard ? [isInSet(guard.units, operator, "unit", parts)] : [];
    round.push(...when(all([...starts, isOpen]), [{ kind: "block", label, body }, ...undo]));
    if (guard) misses.push(...when(isOpen, parts.miss(guard.expected)));
  }
  round.push(...(misses.length > 1 ? when(parts.isListening, misses) : misses));
  round.push(assign(END, grownEnd), ...span.handOn, returning(widen(grown, returns)));
  return [
    declare(grown, null),
    declare(last, tightest),
    { kind: "block", label: started, body: first },
    { kind: "loop", label: growth, head: { kind: "forever" }, body: round },
  ];
}

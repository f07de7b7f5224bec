import { type PrecedenceTable, splitGuard, textOf } from "@tbnf/core";
import type { Statement } from "../context.ts";
import { declareConstantFunction } from "../module/declare.ts";
import { lineComment } from "../module/syntax.ts";
import { assign, define, defineMutable, effect, type Flow, giveBack, jump, onlyIf, printFlow } from "./flow.ts";
import type { ParserParts } from "./parser-parts.ts";
import { simplify } from "./simplify.ts";
import { GROWN, StepWriter } from "./steps.ts";
import type { RuleSpan } from "./values.ts";

export function declareClimber(precedence: PrecedenceTable, parts: ParserParts): Statement {
  const names = precedence.levels.map(({ rule }) => rule.name);
  const writer = new StepWriter(parts);
  const body: Flow[] = [];
  const span = writer.values.openSpan(
    precedence.levels.some(({ rule }) => parts.isTrimmed(rule, "value")),
    body,
  );
  body.push(...writeLadder(precedence, span, writer, parts));
  return declareConstantFunction({
    comment: lineComment(
      [
        "Precedence climbing over these levels, numbered from 0.",
        ...precedence.levels.map(({ rule }) => textOf(rule.span)),
      ].join("\n"),
    ),
    name: parts.climberOf(precedence),
    parameters: { pos: "number", loosest: "number" },
    returns: parts.resultType(names[0] ?? ""),
    body: printFlow(simplify(body)),
  });
}

/** Matches the base, then extends it for as long as a tail matches, at the same level as the last or a looser one. */
export function writeLadder(
  { levels, base, skips }: PrecedenceTable,
  span: RuleSpan,
  writer: StepWriter,
  parts: ParserParts,
): Flow[] {
  const { types } = parts.context;
  const tightest = levels.length - 1;
  const growThen = (...next: Flow[]): void => {
    writer.deliver = (outcome, flows) =>
      void flows.push(assign(GROWN, writer.values.result(outcome, span.upTo("pos"))), ...next);
  };
  growThen(jump("break", "base"));
  const first: Flow = { kind: "block", label: "base", body: writer.writeApart(base, writer.failing(giveBack("FAIL"))) };

  const mark = writer.locals.fresh("mark");
  const round: Flow[] = [define("grownEnd", "pos", "number"), ...(skips ? [assign("pos", "skip(pos)")] : [])];
  round.push(define(mark, "pos", "number"), define("operator", skips ? "ahead" : "unitAt(pos)", "number"));
  const saved = span.locals.map((name) => ({ name, before: writer.locals.fresh(`${name}Before`) }));
  round.push(...saved.map(({ name, before }) => define(before, name, "number")));
  const undo = [assign("pos", mark), ...saved.map(({ name, before }) => assign(name, before))];
  const misses: Flow[] = [];
  for (const [level, { rule, seed, guard, tails }] of [...levels.entries()].reverse()) {
    parts.current = rule;
    const isOpen = [
      ...(level > 0 || seed !== rule ? [`level >= ${level}`] : []),
      ...(level < tightest ? [`loosest <= ${level}`] : []),
    ];
    const label = writer.locals.fresh("tails");
    const value = level > 0 || seed !== rule ? `${GROWN} as ${types.ofRule(seed.name)}` : GROWN;
    writer.seed = { value, position: span.upTo("grownEnd").position };
    growThen(assign("level", `${seed === rule ? level : level - 1}`), jump("continue", "growth"));
    const step = guard && tails.kind !== "choice" ? splitGuard(tails)[1] : tails;
    const body = writer.writeApart(step, writer.failing(jump("break", label)), {
      name: "operator",
      known: guard?.units ?? null,
    });
    const starts = guard
      ? [`(${parts.tests.test(guard.units, "operator", "unit", true)})`.replace(/^\(([^|]*)\)$/, "$1")]
      : [];
    round.push(...onlyIf([...starts, ...isOpen].join(" && ") || "true", [{ kind: "block", label, body }, ...undo]));
    if (guard) misses.push(...onlyIf(isOpen.join(" && ") || "true", writer.failing()(guard.expected)));
  }
  round.push(
    ...(misses.length > 1 ? onlyIf("pos >= listenFrom", misses) : misses),
    effect("end = grownEnd;"),
    ...span.handOn,
    giveBack(GROWN),
  );
  const declarations = [
    defineMutable(GROWN, null, types.ofRule(levels[0]?.rule.name ?? "")),
    defineMutable("level", `${tightest}`),
  ];
  return [...declarations, first, { kind: "loop", label: "growth", body: round }];
}

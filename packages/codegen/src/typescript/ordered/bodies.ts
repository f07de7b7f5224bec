import { allStepsOf, type Procedure, type Step, type StepOf } from "@tbnf/core";
import { quote } from "../module/syntax.ts";
import { assign, define, defineMutable, effect, type Flow, giveBack, jump, onlyIf } from "./flow.ts";
import type { ParserParts } from "./parser-parts.ts";
import { GROWN, StepWriter } from "./steps.ts";
import { plainSpan, raggedSpan } from "./values.ts";

/** The statements that match a rule's body, leaving its directives aside. */
export function writeBody(procedure: Procedure, parts: ParserParts): Flow[] {
  const { rule, mode, body, loop } = procedure;
  if (!body) return externCall(procedure, parts);
  const writer = new StepWriter(parts);
  if (mode === "match") return [...writer.writeApart(body, writer.failing(giveBack("-1"))), giveBack("pos")];

  const out: Flow[] = [define("start", "pos")];
  const measure = parts.isRagged(rule, mode) ? writer.values.openMeasure(out) : null;
  const span = measure ? raggedSpan(measure, "start") : plainSpan("start", "pos");
  const fail = writer.failing(giveBack("FAIL"));
  writer.deliver = (outcome, flows) => {
    const value = writer.values.result(outcome, span);
    const last = flows.at(-1);
    // The call that came last has set `end` already.
    if (last?.kind === "write" && last.code === "pos = end;" && !/\bpos\b/.test(value)) flows.pop();
    else flows.push(effect("end = pos;"));
    if (measure) flows.push(effect(`contentFrom = ${measure.from};`), effect(`contentTo = ${measure.to};`));
    flows.push(giveBack(value));
  };
  if (!loop) return [...out, ...writer.writeApart(body, fail)];

  const attempt = (step: Step, label: string): Flow => {
    return { kind: "block", label, body: writer.writeApart(step, writer.failing(jump("break", label))) };
  };
  const growThen =
    (next: Flow) =>
    (outcome: StepOf<"outcome">, flows: Flow[]): void => {
      flows.push(assign(GROWN, writer.values.result(outcome, span)), next);
    };
  if (allStepsOf(body).some(({ kind }) => kind === "outcome")) out.push(attempt(body, "early"), assign("pos", "start"));
  writer.deliver = growThen(jump("break", "base"));
  out.push(defineMutable(GROWN, null, parts.context.types.ofRule(rule.name)));
  out.push({ kind: "block", label: "base", body: writer.writeApart(loop.base, fail) });
  writer.deliver = growThen(jump("continue", "growth"));
  const round = [
    define("grownEnd", "pos", "number"),
    attempt(loop.tails, "tails"),
    effect("end = grownEnd;"),
    giveBack(GROWN),
  ];
  return [...out, { kind: "loop", label: "growth", body: round }];
}

export function writeSkip(parts: ParserParts): Flow[] {
  const { skip } = parts.plan;
  const writer = new StepWriter(parts);
  const [mute, unmute] = allStepsOf(skip).some(({ kind }) => kind === "call") ? writer.muting() : [[], []];
  return [...mute, ...writer.writeApart(skip, writer.failing()), ...unmute, giveBack("pos")];
}

function externCall({ rule }: Procedure, parts: ParserParts): Flow[] {
  const { types, externs } = parts.context;
  if (rule.body.kind !== "extern") return [];
  const { path } = rule.body.parser;
  const type = `(input: string, offset: number, context: Context) => ExternResult<${types.ofRule(rule.name)}>`;
  parts.takeContext("ExternContext", path);
  parts.state.set("externMisses", { type: "Map<string, number>", idle: "new Map()" });
  return [
    effect(`const result = ${externs.value(path, type)}(input, pos, context);`),
    ...onlyIf("result.error !== undefined", [effect("missExtern(pos, result.error);"), giveBack("FAIL")]),
    effect(`end = checkedEnd(result.end, pos, input, ${quote(path.join("."))});`),
    giveBack("result.value"),
  ];
}

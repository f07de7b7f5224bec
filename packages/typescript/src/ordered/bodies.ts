import { allStepsOf, type Procedure } from "@tbnf/core";
import { quote } from "../module/syntax.ts";
import { assign, effect, type Flow, giveBack, jump, onlyIf } from "./flow.ts";
import type { ParserParts } from "./parser-parts.ts";
import { writeLadder } from "./precedence.ts";
import { StepWriter } from "./steps.ts";
import { onEntry } from "./terminals.ts";

/** The statements that match a rule's body, leaving its directives aside. */
export function writeBody(procedure: Procedure, parts: ParserParts): Flow[] {
  const { rule, mode, body, precedence } = procedure;
  if (!body) return externCall(procedure, parts);
  if (precedence && precedence.levels.length > 1) return [giveBack(parts.climbFrom(rule, precedence))];
  const writer = new StepWriter(parts);
  const peek = onEntry(procedure.firstUnit);
  if (mode === "match") return [...writer.writeApart(body, writer.failing(giveBack("-1")), peek), giveBack("pos")];

  const out: Flow[] = [];
  const span = writer.values.openSpan(parts.isTrimmed(rule, mode), out);
  const fail = writer.failing(giveBack("FAIL"));
  writer.deliver = (outcome, flows) => {
    const value = writer.values.result(outcome, span.upTo("pos"));
    const last = flows.at(-1);
    // The call that came last has set `end` already.
    if (last?.kind === "write" && last.code === "pos = end;" && !/\bpos\b/.test(value)) flows.pop();
    else flows.push(effect("end = pos;"));
    flows.push(...span.handOn, giveBack(value));
  };
  if (!precedence) return [...out, ...writer.writeApart(body, fail, peek)];

  const early: Flow = {
    kind: "block",
    label: "early",
    body: writer.writeApart(body, writer.failing(jump("break", "early"))),
  };
  const hasEarlyArms = allStepsOf(body).some(({ kind }) => kind === "outcome");
  const again = [assign("pos", "start"), ...span.locals.map((name) => assign(name, "-1"))];
  return [...out, ...(hasEarlyArms ? [early, ...again] : []), ...writeLadder(precedence, span, writer, parts)];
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

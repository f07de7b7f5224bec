import { labelsOfRejection, type Procedure, type Rule } from "@tbnf/core";
import { BOOL, INT, STR, type ValueType } from "../schema/types.ts";
import {
  all,
  any,
  apply,
  assign,
  bind,
  build,
  call,
  compare,
  conditional,
  convert,
  declare,
  evaluate,
  field,
  not,
  operation,
  perform,
  returning,
  routineValue,
  setField,
  supportType,
  when,
  widen,
} from "../tree/build.ts";
import { type Routine, type Statement, Variable } from "../tree/tree.ts";
import type { ParserParts } from "./parser-parts.ts";
import { noMatch } from "./precedence.ts";
import { failed, keep, offsetOf, outputsOf, replay, resultVariable } from "./rule-results.ts";
import { grow, isGrowing } from "./seeds.ts";
import { CONTENT_FROM, CONTENT_TO, CONTEXT, END, LISTEN_FROM, MEMO, POS, SILENT, silenced } from "./state.ts";

/** The body of a function around the next one in. A rule gets only those that its directives call for. */
export type Layer = (procedure: Procedure, inner: Routine, parts: ParserParts) => Statement[];

/** Outermost first, each with the word that names its function. */
export function layersOf(
  { remembers, growsSeed, rule }: Procedure,
  traces: boolean,
): [purpose: string, layer: Layer][] {
  const layers: [purpose: string, layer: Layer | false][] = [
    ["trace", traces && trace],
    ["recall", remembers !== "nothing" && recall],
    ["grow", growsSeed && grow],
    ["check", rule.checks.length > 0 && check],
  ];
  return layers.flatMap(([purpose, layer]) => (layer ? [[purpose, layer]] : []));
}

/** An operator table is one rule to its author, whatever rules are made of it. */
export function isTraced(rule: Rule, parts: ParserParts): boolean {
  return parts.context.settings.trace && rule.part === null;
}

const trace: Layer = ({ rule }, inner) => [
  returning(operation("traced", inner.returns, rule.name, POS, routineValue(inner))),
];

const recall: Layer = (procedure, inner, parts) => recalling(procedure, inner, parts, []);

/** Answers from what the procedure remembers, or else runs `beforeCall` and then `inner`. */
export function recalling(
  procedure: Procedure,
  inner: Routine,
  parts: ParserParts,
  beforeCall: readonly Statement[],
): Statement[] {
  const { rule, dependsOnSeeds, remembers } = procedure;
  const growing = dependsOnSeeds.map((seed) => isGrowing(seed, parts));
  parts.count(dependsOnSeeds.reduce((sum, { tag }) => sum + tag.length + 17, 0));
  const traced = isTraced(rule, parts) ? [perform("traceRecall", rule.name, POS)] : [];
  const lookup = (remembers === "last" ? recallLast : recallAll)(procedure, inner, parts, traced, beforeCall);
  return [...when(any(growing), [...beforeCall, returning(call(inner, POS))]), ...lookup];
}

function recallLast(
  procedure: Procedure,
  inner: Routine,
  parts: ParserParts,
  traced: readonly Statement[],
): Statement[] {
  const [last, outputs] = [resultVariable("last", procedure.rule, parts), outputsOf(procedure, parts)];
  const scopes = parts.scope.kind === "constant" ? [] : [parts.scope];
  const serves = all([
    compare(offsetOf(last, "at"), "==", POS),
    compare(offsetOf(last, "recordedFrom"), "<=", LISTEN_FROM),
    ...scopes.map((scope) => compare(offsetOf(last, "scope"), "==", scope)),
  ]);
  const out = when(serves, [...traced, ...replay(last, outputs, inner)]);
  const value = bind("value", call(inner, POS), out);
  out.push(
    setField(last, "at", POS),
    ...scopes.map((scope) => setField(last, "scope", scope)),
    setField(last, "recordedFrom", conditional(compare(LISTEN_FROM, ">", POS), LISTEN_FROM, 0)),
  );
  return [...out, ...keep(last, value, outputs), returning(value)];
}

function recallAll(
  { rule, mode }: Procedure,
  inner: Routine,
  parts: ParserParts,
  traced: readonly Statement[],
  beforeCall: readonly Statement[],
): Statement[] {
  const key = parts.newMemoKey();
  const out: Statement[] = [];
  const entry = bind("entry", operation("findEntry", INT, MEMO, key, parts.scope, POS, LISTEN_FROM), out);
  const [isKnown, knownEnd] = [compare(entry, "!=", 0), operation("entryEnd", INT, MEMO, entry)];
  if (mode === "match") {
    out.push(...when(isKnown, [...traced, returning(knownEnd)]), ...beforeCall);
    const next = bind("next", call(inner, POS), out);
    return [...out, perform("addEntry", MEMO, key, parts.scope, POS, LISTEN_FROM, next, -1), returning(next)];
  }
  const type = parts.context.schema.ofRule(rule.name);
  const isTrimmed = parts.isTrimmed(rule, mode);
  const item: ValueType = isTrimmed ? { kind: "tuple", items: [type, INT, INT] } : type;
  const values = new Variable(`valuesOf ${rule.name}`, { kind: "list", item }, "state", build({ kind: "list", item }));

  const hit = [...traced, assign(END, knownEnd), ...when(compare(END, "<", 0), [noMatch(inner.returns)])];
  const kept = bind("kept", operation("itemAt", item, values, operation("entryIndex", INT, MEMO, entry)), hit);
  if (isTrimmed) hit.push(assign(CONTENT_FROM, field(kept, 1, INT)), assign(CONTENT_TO, field(kept, 2, INT)));
  out.push(...when(isKnown, [...hit, returning(widen(isTrimmed ? field(kept, 0, type) : kept, inner.returns))]));

  out.push(...beforeCall);
  const result = bind("value", call(inner, POS), out);
  const value = convert("matched", result, type);
  return [
    ...out,
    perform(
      "addEntry",
      MEMO,
      key,
      parts.scope,
      POS,
      LISTEN_FROM,
      conditional(failed(result), -1, END),
      operation("length", INT, values),
    ),
    ...when(not(failed(result)), [
      perform("push", values, isTrimmed ? build(item, [value, CONTENT_FROM, CONTENT_TO]) : value),
    ]),
    returning(result),
  ];
}

/** A rejected word is reported where it starts, so what is missed inside it only counts if it does not match at all. */
const check: Layer = ({ rule, startsPastSkip }, inner, parts) => {
  const { externs, schema } = parts.context;
  const type = schema.ofRule(rule.name);
  const isWord = rule.yields !== "structure";
  const result = new Variable("value", inner.returns);
  const match = [declare(result, call(inner, POS))];
  const out = isWord ? [] : match;
  if (isWord) {
    const listening = silenced(match, out);
    out.push(...when(all([failed(result), compare(listening, "<", SILENT)]), [evaluate(call(inner, POS))]));
  }
  const [offset, skips] = isWord ? [POS, startsPastSkip] : [END, rule.skipsWhitespace];
  const checks: Statement[] = [];
  for (const name of rule.checks) {
    const args = [convert("matched", result, type), CONTEXT];
    const verdict = bind(
      "verdict",
      apply(externs.ofRule(name.path, "check", type), supportType("CheckResult"), args),
      checks,
    );
    const stop = parts.stop(startsPastSkip ? call(parts.skip, POS) : POS, [], field(verdict, "error", STR));
    const missed = parts.miss(labelsOfRejection(rule, name), skips ? call(parts.skip, offset) : offset);
    checks.push(
      ...when(operation("isRejection", BOOL, verdict), [stop, noMatch(inner.returns)]),
      ...when(operation("checkFailed", BOOL, verdict), [...missed, noMatch(inner.returns)]),
    );
  }
  return [...out, ...when(failed(result), [noMatch(inner.returns)]), ...checks, returning(result)];
};

import { labelOfRejection, type Procedure } from "@tbnf/core";
import { quote } from "../module/syntax.ts";
import { assign, define, effect, type Flow, giveBack, jump, onlyIf } from "./flow.ts";
import type { ParserParts } from "./parser-parts.ts";

/** A function around the next one in. A rule gets only those that its directives call for. */
export interface Layer {
  /** Names the function when it is not the outermost. */
  readonly purpose: string;
  write(inner: string): Flow[];
}

/** Outermost first. */
export function layersOf(procedure: Procedure, parts: ParserParts): Layer[] {
  const layers: Layer[] = [];
  if (procedure.remembers !== "nothing")
    layers.push({ purpose: "recall", write: (inner) => recall(procedure, parts, inner) });
  if (procedure.growsSeed) layers.push({ purpose: "grow", write: (inner) => grow(procedure, parts, inner) });
  if (procedure.rule.checks.length > 0)
    layers.push({ purpose: "check", write: (inner) => check(procedure, parts, inner) });
  return layers;
}

function attemptVariable(purpose: string, rule: string, parts: ParserParts): string {
  const name = parts.nameFor(purpose, rule);
  parts.state.set(name, { type: `Attempt<${parts.context.types.ofRule(rule)}>`, idle: "noAttempt()" });
  return name;
}

function replay(attempt: string, isTrimmed: boolean): Flow[] {
  const fields = isTrimmed ? ["end", "contentFrom", "contentTo"] : ["end"];
  return [...fields.map((field) => effect(`${field} = ${attempt}.${field};`)), giveBack(`${attempt}.value`)];
}

function keep(attempt: string, isTrimmed: boolean): Flow[] {
  const fields = isTrimmed ? ["value", "end", "contentFrom", "contentTo"] : ["value", "end"];
  return fields.map((field) => effect(`${attempt}.${field} = ${field};`));
}

function recall(procedure: Procedure, parts: ParserParts, inner: string): Flow[] {
  const { rule, dependsOnSeeds, remembers } = procedure;
  const growing = dependsOnSeeds.map(({ name }) => `${attemptVariable("seedOf", name, parts)}.at === pos`);
  const traced = parts.context.settings.trace
    ? [effect(`tracer({ kind: "recall", rule: ${quote(rule.name)}, start: pos, end: pos, depth: traceDepth });`)]
    : [];
  const lookup =
    remembers === "last" ? recallLast(procedure, parts, inner, traced) : recallAll(procedure, parts, inner, traced);
  return [...onlyIf(parts.counted(growing.join(" || ")) || "false", [giveBack(`${inner}(pos)`)]), ...lookup];
}

function recallLast({ rule, mode }: Procedure, parts: ParserParts, inner: string, traced: readonly Flow[]): Flow[] {
  const last = attemptVariable("last", rule.name, parts);
  const isTrimmed = parts.isTrimmed(rule, mode);
  return [
    ...onlyIf(`${last}.at === pos && ${last}.heardFrom <= listenFrom`, [...traced, ...replay(last, isTrimmed)]),
    parts.invoke("value", `${inner}(pos)`, rule.name),
    effect(`${last}.at = pos;`),
    effect(`${last}.heardFrom = listenFrom > pos ? listenFrom : 0;`),
    ...keep(last, isTrimmed),
    giveBack("value"),
  ];
}

function recallAll({ rule, mode }: Procedure, parts: ParserParts, inner: string, traced: readonly Flow[]): Flow[] {
  const key = parts.newMemoKey();
  const find = define("entry", `memo.find(${key}, pos, listenFrom)`);
  if (mode === "match") {
    const hit = onlyIf("entry !== 0", [...traced, giveBack("memo.endOf(entry)")]);
    return [
      find,
      ...hit,
      effect(`const next = ${inner}(pos);`),
      effect(`memo.add(${key}, pos, listenFrom, next, -1);`),
      giveBack("next"),
    ];
  }
  const isTrimmed = parts.isTrimmed(rule, mode);
  const values = parts.nameFor("valuesOf", rule.name);
  const type = parts.context.types.ofRule(rule.name);
  parts.state.set(values, { type: isTrimmed ? `[${type}, number, number][]` : `Array<${type}>`, idle: "[]" });
  const stored = `recalled(${values}, memo.indexOf(entry))`;
  const restore = isTrimmed
    ? [define("kept", stored), effect("contentFrom = kept[1];"), effect("contentTo = kept[2];")]
    : [];
  return [
    find,
    ...onlyIf("entry !== 0", [
      ...traced,
      effect("end = memo.endOf(entry);"),
      ...onlyIf("end < 0", [giveBack("FAIL")]),
      ...restore,
      giveBack(isTrimmed ? "kept[0]" : stored),
    ]),
    parts.invoke("value", `${inner}(pos)`, rule.name),
    effect(`memo.add(${key}, pos, listenFrom, value === FAIL ? -1 : end, ${values}.length);`),
    ...onlyIf("value !== FAIL", [
      effect(`${values}.push(${isTrimmed ? "[value, contentFrom, contentTo]" : "value"});`),
    ]),
    giveBack("value"),
  ];
}

/** Matches the rule again and again, each time answering its call to itself with the result before. */
function grow({ rule, mode }: Procedure, parts: ParserParts, inner: string): Flow[] {
  const current = attemptVariable("seedOf", rule.name, parts);
  const isTrimmed = parts.isTrimmed(rule, mode);
  const round = [
    parts.invoke("value", `${inner}(pos)`, rule.name),
    ...onlyIf("value === FAIL || end <= seed.end", [jump("break", "growth")]),
    ...keep("seed", isTrimmed),
  ];
  return [
    define("outer", current),
    ...onlyIf("outer.at === pos", replay("outer", isTrimmed)),
    define("seed", "noAttempt()", `Attempt<${parts.context.types.ofRule(rule.name)}>`),
    effect("seed.at = pos;"),
    effect(`${current} = seed;`),
    { kind: "loop", label: "growth", body: round },
    effect(`${current} = outer;`),
    ...onlyIf("seed.end < 0", [effect(`miss(pos, ${parts.groupOf([])});`)]),
    ...replay("seed", isTrimmed),
  ];
}

/** A rejected word is reported where it starts, so what is missed inside it only counts if it does not match at all. */
function check(procedure: Procedure, parts: ParserParts, inner: string): Flow[] {
  const { rule, startsPastSkip } = procedure;
  const { externs, types } = parts.context;
  const isWord = rule.yields !== "structure";
  const match = isWord
    ? [
        define("heard", "listenFrom"),
        effect("listenFrom = SILENT;"),
        parts.invoke("value", `${inner}(pos)`, rule.name),
        effect("listenFrom = heard;"),
        ...onlyIf("value === FAIL && heard < SILENT", [effect(`${inner}(pos);`)]),
      ]
    : [parts.invoke("value", `${inner}(pos)`, rule.name)];
  const place = isWord ? (startsPastSkip ? "skip(pos)" : "pos") : rule.skipsWhitespace ? "skip(end)" : "end";
  const checks = rule.checks.flatMap((name) => {
    parts.takeContext("CheckContext", name.path);
    const test = externs.value(name.path, `(value: ${types.ofRule(rule.name)}, context: Context) => boolean`);
    const missed = effect(`miss(${place}, ${parts.groupOf([labelOfRejection(rule, name)])});`);
    return onlyIf(`!${test}(value, context)`, [missed, giveBack("FAIL")]);
  });
  return [...match, ...onlyIf("value === FAIL", [giveBack("FAIL")]), ...checks, giveBack("value")];
}

/** What the outermost function of a rule does first. */
export function prologueOf(procedure: Procedure, parts: ParserParts, self: string, marksDepth: boolean): Flow[] {
  const { label, skipsOnEntry, startsPastSkip } = procedure;
  const start = startsPastSkip ? "skip(pos)" : "pos";
  return [
    ...(skipsOnEntry ? [assign("pos", "skip(pos)")] : []),
    ...(label === null
      ? []
      : onlyIf("pos >= listenFrom", [giveBack(`named(pos, ${start}, ${parts.groupOf([label])}, ${self})`)])),
    ...(marksDepth ? [effect("depthReached = pos;")] : []),
  ];
}

import { type Procedure, textOf } from "@tbnf/core";
import type { Statement } from "../context.ts";
import { declareConstantFunction } from "../module/declare.ts";
import { type Code, lineComment, quote } from "../module/syntax.ts";
import { writeBody } from "./bodies.ts";
import { type Flow, giveBack, printFlow } from "./flow.ts";
import { type Layer, layersOf, prologueOf } from "./layers.ts";
import type { ParserParts } from "./parser-parts.ts";
import { namesReadBy, simplify } from "./simplify.ts";

export function declareParsingFunction(
  name: string,
  returns: string,
  flows: readonly Flow[],
  comment: Code,
): Statement {
  const body = simplify(flows);
  const parameters = { [namesReadBy(body).has("pos") ? "pos" : "_pos"]: "number" };
  return declareConstantFunction({ comment, name, parameters, returns, body: printFlow(body) });
}

/** The functions of one rule in one mode: the one that is called, and those that it wraps. */
export function declareProcedure(procedure: Procedure, parts: ParserParts): Statement[] {
  const { rule, mode } = procedure;
  const { settings } = parts.context;
  parts.current = rule;
  const returns = mode === "value" ? parts.resultType(rule.name) : "number";
  const tracing: Layer = {
    purpose: "trace",
    write: (inner) => [giveBack(`traced(${quote(rule.name)}, pos, ${inner})`)],
  };
  const layers = [
    ...(settings.trace ? [tracing] : []),
    ...layersOf(procedure, parts),
    { purpose: "read", write: () => writeBody(procedure, parts) },
  ];
  const names = layers.map(({ purpose }, index) =>
    index === 0
      ? parts.functionOf(rule.name, mode)
      : parts.nameFor(mode === "value" ? purpose : `${purpose}Match`, rule.name),
  );
  const prologueAt = settings.trace ? 1 : 0;
  return layers.map((layer, index) => {
    const name = names[index] ?? "";
    const marksDepth = procedure.isRecursive && (procedure.precedence?.levels.length ?? 1) === 1;
    const prologue = index === prologueAt ? prologueOf(procedure, parts, name, marksDepth) : [];
    const comment = index === 0 ? lineComment(textOf(rule.span) || rule.name) : [];
    return declareParsingFunction(name, returns, [...prologue, ...layer.write(names[index + 1] ?? "")], comment);
  });
}

import { mapOperands, operandsOf, subtermsOf, type TypedTerm } from "@tbnf/core";

/** The term without names that nothing reads and values that nothing needs, both of which `tsc` would refuse. */
export function simplify(term: TypedTerm): TypedTerm {
  const simple = mapOperands(term, simplify);
  if (simple.kind !== "let") return simple;
  if (subtermsOf(simple.body).some((part) => part.kind === "local" && part.local === simple.local)) return simple;
  return effectsOf(simple.value).reduceRight((body, value) => ({ ...simple, local: null, value, body }), simple.body);
}

/** The parts that have to run although the term's value is dropped. */
function effectsOf(term: TypedTerm): TypedTerm[] {
  if (term.kind === "lambda") return [];
  if (term.kind === "apply" && (term.callee.kind !== "global" || term.callee.value.kind === "extern")) return [term];
  const effects = operandsOf(term).flatMap(effectsOf);
  return term.kind === "let" && term.local && effects.length > 0 ? [term] : effects;
}

import { mapOperands, operandsOf, primitive, subtermsOf, type TypedTerm } from "@tbnf/core";

const TEXT = primitive("str");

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

/** Of the variables that hold a token, those of which the term reads nothing but the text. */
export function textsIn(term: TypedTerm, tokens: readonly string[]): Set<string> {
  const texts = new Set(tokens);
  for (const part of subtermsOf(withTexts(term, texts))) {
    if (part.kind === "slot" && part.type !== TEXT) texts.delete(part.name);
  }
  return texts;
}

/** The term for when those variables hold the text in place of the token. */
export function withTexts(term: TypedTerm, texts: ReadonlySet<string>): TypedTerm {
  const object = term.kind === "member" && term.name === "text" ? term.object : null;
  if (object?.kind === "slot" && texts.has(object.name)) return { ...object, type: TEXT };
  return mapOperands(term, (operand) => withTexts(operand, texts));
}

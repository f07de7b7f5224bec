import { type SourceFile, spanOf } from "../../model/source.ts";
import type { Code, Declaration, Parameter, Term, TypeTerm } from "../../model/terms.ts";
import type * as Syntax from "./parser.generated.ts";

export function lowerDeclaration(node: Syntax.Declaration, doc: string | null, file: SourceFile): Declaration {
  const common = { name: node.name.value, nameSpan: spanOf(file, node.name), span: spanOf(file, node), doc };
  if (node.$type === "CaseDeclaration") return { ...common, kind: "case", type: lowerType(node.type, file) };
  const typeParameters = node.typeParameters.map((name) => name.value);
  if (node.$type === "VariableDeclaration") {
    return { ...common, kind: "variable", typeParameters, type: lowerType(node.type, file) };
  }
  const fields = node.fields && lowerParameters(node.fields, file);
  return { ...common, kind: "type", typeParameters, isExtern: node.extern !== null, fields };
}

function lowerParameters(parameters: Syntax.Parameters, file: SourceFile): Parameter[] {
  return parameters.items.map((item) => ({
    name: item.name?.value ?? null,
    type: lowerType(item.type, file),
    span: spanOf(file, item),
  }));
}

export function lowerType(node: Syntax.Type, file: SourceFile): TypeTerm {
  const span = spanOf(file, node);
  const factors = (): TypeTerm[] => node.factors.map((factor) => lowerFactor(factor, file));
  if (!node.result) return tupleUnlessSingle(factors(), span);
  const result = lowerType(node.result, file);
  const [first, second] = node.factors;
  if (first?.$type === "Parameters" && !second) {
    return { kind: "function", parameters: lowerParameters(first, file), result, span };
  }
  const type = tupleUnlessSingle(factors(), span);
  return { kind: "function", parameters: [{ name: null, type, span: type.span, isBare: true }], result, span };
}

function lowerFactor(node: Syntax.TypeFactor, file: SourceFile): TypeTerm {
  const span = spanOf(file, node);
  if (node.$type === "NamedType") {
    return { kind: "named", name: node.name.value, args: node.args.map((arg) => lowerType(arg, file)), span };
  }
  return tupleUnlessSingle(
    node.items.map((item) => lowerType(item.type, file)),
    span,
  );
}

function tupleUnlessSingle<Item>(
  items: Item[],
  span: Term["span"],
): Item | { kind: "tuple"; items: Item[]; span: Term["span"] } {
  return items.length === 1 && items[0] ? items[0] : { kind: "tuple", items, span };
}

/** `spell` gives the text of a literal, as notations differ in their escapes. */
export function lowerTerm(
  node: Syntax.Term | Syntax.ArmTerm,
  file: SourceFile,
  spell: (literal: Syntax.Literal) => string,
): Term {
  const span = spanOf(file, node);
  const inner = (child: Syntax.Term | Syntax.ArmTerm): Term => lowerTerm(child, file, spell);
  switch (node.$type) {
    case "Let":
      return { kind: "let", name: node.name.value, value: inner(node.value), body: inner(node.body), span };
    case "Lambda":
      return { kind: "lambda", parameters: lowerParameters(node.parameters, file), body: inner(node.body), span };
    case "Steps":
      return node.rest
        ? { kind: "let", name: null, value: inner(node.first), body: inner(node.rest), span }
        : inner(node.first);
    case "Apply":
      return { kind: "apply", callee: inner(node.callee), args: node.args.map(inner), span };
    case "Member":
      return { kind: "member", object: inner(node.object), name: node.name.value, span };
    case "Numeral":
      return { kind: /^-?\d+$/.test(node.value) ? "int" : "float", value: Number(node.value), span };
    case "Literal":
      return { kind: "str", value: spell(node), span };
    case "Slot":
      return { kind: "variable", name: `$${Number(node.index)}`, span };
    case "ListTerm":
      return { kind: "list", items: node.items.map(inner), span };
    case "TupleTerm":
      return tupleUnlessSingle(node.items.map(inner), span);
    case "Name":
      if (node.value === "true" || node.value === "false") return { kind: "bool", value: node.value === "true", span };
      return { kind: "variable", name: node.value, span };
  }
}

export function lowerCode({ text, position }: Syntax.Code, file: SourceFile): Code {
  return { text, span: { file, start: position.start + 2, end: position.end - 2 } };
}

import type { Extern, ExternSignature } from "@tbnf/codegen";
import {
  type Code,
  declaredExternTypes,
  groupExterns,
  isAfterToken,
  type Program,
  separated,
  type TargetContext,
} from "@tbnf/native";
import { printStruct } from "./definitions.ts";
import { packageOf, unexported } from "./names.ts";
import { isIdentifier, PREDECLARED_TYPES } from "./reserved.ts";
import { braced, docComment, quote } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

export function definesContext({ usesContext, definitions }: Program): boolean {
  return usesContext || definitions.some((it) => it.kind === "extern" && it.path.join() === "Context");
}

const isVaried = (uses: readonly Extern[], types: TypePrinter): boolean =>
  new Set(uses.map(({ signature }) => ("type" in signature ? types.of(signature.type) : ""))).size > 1;

export function genericRulesOf(program: Program, types: TypePrinter): Set<string> {
  const groups = [...groupExterns(program, (it) => types.names.extern(it))];
  return new Set(
    groups.flatMap(([name, uses]) => (uses[0]?.signature.kind === "rule" && isVaried(uses, types) ? [name] : [])),
  );
}

/** A file of the parser's own package, since each names what the other defines. */
export function writeSkeleton({ program, settings }: TargetContext, types: TypePrinter): string {
  const { names } = types;
  const values = Array.from(
    groupExterns(program, (it) => types.names.extern(it)),
    ([name, uses]) => (uses[0] ? declareValue(name, uses[0], isVaried(uses, types), types) : []),
  );
  const declared = declaredExternTypes(program);
  const typeOf = (path: string, name: string, doc: string | null): Code => {
    const it = declared.get(path);
    return [...docComment(name, it?.doc ?? doc), ...(it ? printStruct(it, types) : [`type ${name} struct{}`])];
  };
  const about =
    "Context is what the externs share during a parse. Unless the caller gives one, each pass has a zero one.";
  const { int, float, list } = names.configured.builtIns;
  const isUsers = (name = "", own = ""): boolean => isIdentifier(name) && name !== own && !PREDECLARED_TYPES.has(name);
  const sections = [
    definesContext(program) ? typeOf("Context", "Context", about) : [],
    isUsers(int, "int") ? [`type ${int} int`] : [],
    isUsers(float, "float") ? [`type ${float} float64`] : [],
    isUsers(list, "list") ? [`type ${list}[T any] []T`] : [],
    ...Array.from(names.externTypes, ([path, name]) => typeOf(path, name, null)),
    ...values,
  ];
  const body = sections.some((it) => it.length > 0) ? sections : [["// The grammar needs no externs."]];
  return `${separated([[`package ${packageOf(settings)}`], ...body]).join("\n")}\n`;
}

function declareValue(name: string, extern: Extern, isVaried: boolean, types: TypePrinter): Code {
  const { signature } = extern;
  if (signature.kind === "value" && signature.type.kind !== "function" && !signature.generic)
    return [`var ${name} ${types.of(signature.type)}`];
  const body = signature.kind === "rewriter" ? "return tokens" : `panic(${quote(`${name} is not written yet`)})`;
  return braced(`func ${name}${headOf(signature, isVaried, types)}`, isAfterToken(extern) ? [] : [body]);
}

function headOf(signature: ExternSignature, isVaried: boolean, types: TypePrinter): string {
  switch (signature.kind) {
    case "value": {
      const { type, typeParameters } = signature.generic ?? signature;
      const parameters = types.parameters(typeParameters);
      if (type.kind !== "function" || signature.generic) return `${parameters}() ${types.of(type)}`;
      const scope = types.names.locals();
      const inputs = type.parameters.map((it) => `${scope.fresh(unexported(it.name ?? "value"))} ${types.of(it.type)}`);
      return `${parameters}(${inputs.join(", ")}) ${types.of(type.result)}`;
    }
    case "check":
      return `(value ${isVaried ? "any" : types.of(signature.type)}, context *Context) (bool, error)`;
    case "rule":
      return `${isVaried ? "[T any]" : ""}(text string, offset int, context *Context) (${isVaried ? "T" : types.of(signature.type)}, int, error)`;
    case "lexerPredicate":
      return "(lexer *LexerHandle, context *Context) bool";
    case "lexerAction":
      return "(lexer *LexerHandle, context *Context)";
    case "parserPredicate":
      return "(parser *ParserHandle, context *Context) bool";
    case "rewriter":
      return "(tokens []ChannelToken, context *Context) []ChannelToken";
  }
}

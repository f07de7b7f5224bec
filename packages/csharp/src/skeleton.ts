import type { Extern, ExternSignature, ValueType } from "@tbnf/codegen";
import { type Code, declaredExternTypes, isAfterToken, separated, type TargetContext } from "@tbnf/native";
import { angled, fieldsOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import { isProperty } from "./expressions.ts";
import type { Names } from "./names.ts";
import { namespaceOf, USINGS } from "./source-file.ts";
import { braced, CASES, isIdentifier, KEYWORDS, summary } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

const UNWRITTEN = "throw new System.NotImplementedException()";

/** A static class with the functions and the context, and beside it the extern types. */
export function writeSkeleton({ program, settings }: TargetContext, names: Names): string {
  const types = new TypePrinter(names, "outside", program.usesContext);
  const declared = declaredExternTypes(program);
  const classOf = (path: string, name: string, doc: string | null): Code => {
    const it = declared.get(path);
    const fields = it ? fieldsOf(it).map((field) => `${types.of(field.type)} ${names.field(it, field.name)}`) : [];
    const head = angled(name, it?.typeParameters.map((parameter) => names.typeParameter(parameter)) ?? []);
    // The parser makes a context without arguments.
    const body = fields.map((field) =>
      path === "Context" ? `public ${field} { get; init; } = default!;` : `public required ${field} { get; init; }`,
    );
    return [...summary(it?.doc ?? doc), ...braced(`public sealed class ${head}`, body)];
  };
  // What the configuration names by a path or a keyword is there already.
  const classes = Array.from(names.externTypes, ([path, name]) =>
    isIdentifier(name.replace("@", "")) && !KEYWORDS.has(name) ? classOf(path, name, null) : [],
  );

  // A check of several types takes any.
  const checked = new Map<string, Set<string>>();
  for (const it of program.externs)
    if (it.signature.kind === "check")
      remembered(checked, names.extern(it), () => new Set()).add(types.of(it.signature.type));
  const declarations = new Set<string>();
  for (const extern of program.externs) {
    const name = names.extern(extern);
    if (name.includes(".")) continue;
    const head = headOf(name, extern.signature, types, checked.get(name)?.size !== 1);
    declarations.add(`public static ${head}${bodyOf(extern)}`);
  }
  const about = "What the externs share during a parse. Unless the caller gives one, each pass makes its own.";
  const members = [
    program.usesContext || declared.has("Context") ? classOf("Context", "Context", about) : [],
    ...Array.from(declarations, (it) => [it]),
  ];
  const body = separated(members);
  const sections = separated([body.length > 0 ? braced(`public static class ${names.externs}`, body) : [], ...classes]);
  if (sections.length === 0) return "// The grammar needs no externs.\n";
  return `${separated([["#nullable enable"], USINGS, namespaceOf(settings), sections]).join("\n")}\n`;
}

function bodyOf(extern: Extern): string {
  return isAfterToken(extern) ? " { }" : ` => ${extern.signature.kind === "rewriter" ? "tokens" : UNWRITTEN};`;
}

function headOf(name: string, signature: ExternSignature, types: TypePrinter, checksAny: boolean): string {
  const { names } = types;
  const own = (type: string): string => `${names.parser}.${type}`;
  const generic = (type: ValueType, parameters: readonly string[]): string =>
    `${types.of(type)} ${angled(
      name,
      parameters.map((it) => names.typeParameter(it)),
    )}`;
  switch (signature.kind) {
    case "value": {
      const { type, typeParameters } = signature.generic ?? signature;
      if (type.kind !== "function") return generic(type, typeParameters) + (isProperty(signature) ? "" : "()");
      const scope = names.locals();
      const inputs = type.parameters.map(
        (it) => `${types.of(it.type)} ${scope.fresh(CASES.camel(it.name ?? "value"))}`,
      );
      return `${generic(type.result, typeParameters)}(${inputs.join(", ")})`;
    }
    case "check":
      return `${own("CheckResult")} ${name}(${checksAny ? "object?" : types.of(signature.type)} value, Context context)`;
    case "rule":
      return `${own("ExternResult")}<${types.of(signature.type)}> ${name}(string text, int offset, Context context)`;
    case "lexerPredicate":
    case "lexerAction":
      return `${signature.kind === "lexerAction" ? "void" : "bool"} ${name}(${own("LexerHandle")} lexer, Context context)`;
    case "parserPredicate":
      return `bool ${name}(${own("ParserHandle")} parser, Context context)`;
    case "rewriter":
      return `List<${own("ChannelToken")}> ${name}(List<${own("ChannelToken")}> tokens, Context context)`;
  }
}

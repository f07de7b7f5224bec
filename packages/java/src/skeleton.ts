import type { Extern, ExternSignature } from "@tbnf/codegen";
import {
  braced,
  CHANNEL_TOKEN,
  type Code,
  declaredExternTypes,
  isAfterToken,
  listed,
  separated,
  type TargetContext,
  type Type,
} from "@tbnf/native";
import { angled, fieldsOf } from "@tbnf/native/nominal";
import type { Names } from "./names.ts";
import { compilationUnit } from "./source-file.ts";
import { CASES, javadoc } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

const UNWRITTEN = "throw new UnsupportedOperationException();";

/** One class with the context, the extern types and the functions. */
export function writeSkeleton({ program, settings }: TargetContext, names: Names): string {
  const types = new TypePrinter(names, "outside", program.usesContext);
  const declared = declaredExternTypes(program);
  const classOf = (path: string, name: string, doc: string | null): Code => {
    const it = declared.get(path);
    const fields = it ? fieldsOf(it).map(({ name, type }) => `${spell(type, types)} ${names.field(it, name)}`) : [];
    const head = angled(name, it?.typeParameters.map((parameter) => names.typeParameter(parameter)) ?? []);
    // The parser makes a context without arguments.
    const code =
      path === "Context"
        ? braced(
            `public static final class ${head}`,
            separated(fields.map((field) => braced(`public ${field}()`, [UNWRITTEN]))),
          )
        : braced(listed(`public record ${head}(`, fields, ")", ""), []);
    return [...javadoc(it?.doc ?? doc), ...code];
  };
  const about = "What the externs share during a parse. Unless the caller gives one, each pass makes its own.";
  const members = [
    program.usesContext || declared.has("Context") ? classOf("Context", "Context", about) : [],
    ...Array.from(names.externTypes, ([path, name]) => classOf(path, name, null)),
  ];
  const methods = new Map<string, Code>();
  for (const extern of program.externs) {
    const name = names.extern(extern);
    const isShared = program.externs.some(
      (it) => it !== extern && it.signature.kind === "check" && names.extern(it) === name,
    );
    const head = `public static ${headOf(name, extern.signature, types, isShared)}`;
    // What the configuration names by a path is there already.
    if (!name.includes(".")) methods.set(head, braced(head, bodyOf(extern)));
  }
  const body = separated([...members, ...methods.values()]);
  if (body.length === 0) return "// The grammar needs no externs.\n";
  const code = braced(`public final class ${names.externs}`, separated([[`private ${names.externs}() {}`], body]));
  return compilationUnit(settings, [], code);
}

function spell(type: Type, types: TypePrinter): string {
  return (types.markOf(type) + types.of(type)).replaceAll(`${types.names.externs}.`, "");
}

function bodyOf(extern: Extern): Code {
  return isAfterToken(extern) ? [] : [extern.signature.kind === "rewriter" ? "return tokens;" : UNWRITTEN];
}

/** A check of several types takes any. */
function headOf(name: string, signature: ExternSignature, types: TypePrinter, checksAny: boolean): string {
  const { names } = types;
  switch (signature.kind) {
    case "value": {
      const { type, typeParameters } = signature.generic ?? signature;
      const generic = angled(
        "",
        typeParameters.map((it) => names.typeParameter(it)),
      );
      const { parameters, result } = type.kind === "function" ? type : { parameters: [], result: type };
      const scope = names.locals();
      const inputs = parameters.map((it) => `${spell(it.type, types)} ${scope.fresh(CASES.camel(it.name ?? "value"))}`);
      return `${generic} ${spell(result, types)} ${name}(${inputs.join(", ")})`.trim();
    }
    case "check":
      return `${types.own("CheckResult")} ${name}(${checksAny ? "Object" : spell(signature.type, types)} value, Context context)`;
    case "rule":
      return `${spell({ kind: "support", name: "ExternResult", value: signature.type }, types)} ${name}(String text, int offset, Context context)`;
    case "lexerPredicate":
    case "lexerAction":
      return `${signature.kind === "lexerAction" ? "void" : "boolean"} ${name}(${types.own("LexerHandle")} lexer, Context context)`;
    case "parserPredicate":
      return `boolean ${name}(${types.own("ParserHandle")} parser, Context context)`;
    case "rewriter": {
      const tokens = types.of({ kind: "list", item: CHANNEL_TOKEN });
      return `${tokens} ${name}(${tokens} tokens, Context context)`;
    }
  }
}

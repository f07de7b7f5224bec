import { contentsOf, type Extern, type ExternSignature, named } from "@tbnf/codegen";
import { type Code, groupExterns, isAfterToken, separated, type TargetContext } from "@tbnf/native";
import { importOf, moduleNameOf, type Names } from "./names.ts";
import { CASES, docstring, quote, suite } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

/** The parser imports this module, so this one may use the parser's names only in annotations and within functions. */
export function writeSkeleton({ program, settings }: TargetContext, names: Names): string {
  const types = new TypePrinter(names, "grammar.", "");
  const groups = groupExterns(program, (extern) => names.extern(extern));
  const values = Array.from(groups, ([name, group]) => declareValue(name, group, names, types));
  // Printing the parser's types finds those that it takes from here.
  const seen = new TypePrinter(names, "", "");
  for (const it of [...program.definitions.flatMap(contentsOf), ...program.routines.map(({ returns }) => returns)])
    seen.of(it);

  const declared = new Set<string>();
  const classes = program.definitions.flatMap((it) => {
    if (it.kind !== "extern") return [];
    declared.add(names.externType(it.path));
    const parameters = it.typeParameters.map((name) => types.of({ kind: "parameter", name }));
    const fields = (it.fields ?? []).map(({ name, type }) => `${names.field(named(it), name)}: ${types.of(type)}`);
    const base = parameters.length > 0 ? `(typing.Generic[${parameters.join(", ")}])` : "";
    return [suite(`class ${names.externType(it.path)}${base}`, separated([docstring(it.doc), fields]))];
  });
  const foreign = [...new Set([...seen.externTypes.keys(), ...types.externTypes.keys()])].filter(
    (it) => !declared.has(it),
  );
  const about = "What the externs share during a parse. Unless the caller gives one, each pass calls `Context()`.";
  const contextClass = program.usesContext && !declared.has("Context") ? suite("class Context", docstring(about)) : [];
  const sections = [
    Array.from(types.parameters, (it) => `${it} = typing.TypeVar("${it}")`),
    contextClass,
    ...classes,
    ...foreign
      .filter((it) => it !== "Context" || contextClass.length === 0)
      .map((it) => (it === "Number" ? ["Number = int"] : suite(`class ${it}`, []))),
    ...values,
  ];
  const body = separated(sections, 2).join("\n");
  if (!body) return "# The grammar needs no externs.\n";
  const imports = [
    ["from __future__ import annotations"],
    /\btyping\./.test(body) ? ["import typing"] : [],
    /\bgrammar\.\p{XID_Start}/u.test(body) ? [importOf(moduleNameOf(settings), "grammar", settings)] : [],
  ];
  return `${separated(imports).join("\n")}\n\n${/^(class|def) /.test(body) ? "\n" : ""}${body}\n`;
}

/** One that is used at several types takes any. */
function declareValue(name: string, uses: readonly Extern[], names: Names, types: TypePrinter): Code {
  const signatures = uses.map(({ signature }) => signature);
  const heads = signatures.map((it) => headOf(it, names, types));
  const [[parameters, returns] = [null, "typing.Any"]] = heads;
  const isVaried = new Set(heads.map(String)).size > 1;
  if (parameters === null) return [`${name}: ${isVaried ? "typing.Any" : returns}`];
  const [first] = signatures;
  const isCheck = signatures.every(({ kind }) => kind === "check");
  const head = !isVaried
    ? `(${parameters.join(", ")}) -> ${returns}`
    : isCheck
      ? `(value: object, context: Context) -> ${returns}`
      : "(*args: typing.Any) -> typing.Any";
  const body = first?.kind === "rewriter" ? "return tokens" : uses.some(isAfterToken) ? "pass" : null;
  return suite(`def ${name}${head}`, [body ?? `raise NotImplementedError(${quote(name)})`]);
}

/** The parameters are null for a value that is no function. */
function headOf(
  signature: ExternSignature,
  names: Names,
  types: TypePrinter,
): [parameters: string[] | null, returns: string] {
  const context = "context: Context";
  switch (signature.kind) {
    case "value": {
      const { type } = signature;
      if (type.kind !== "function") return [null, types.of(type)];
      const scope = names.locals();
      return [
        type.parameters.map((it) => `${scope.fresh(CASES.snake(it.name ?? "value"))}: ${types.of(it.type)}`),
        types.of(type.result),
      ];
    }
    case "check":
      return [[`value: ${types.of(signature.type)}`, context], "bool | str"];
    case "rule":
      return [["text: str", "offset: int", context], `tuple[${types.of(signature.type)}, int] | str`];
    case "lexerPredicate":
    case "lexerAction":
      return [["lexer: grammar.LexerHandle", context], signature.kind === "lexerAction" ? "None" : "bool"];
    case "parserPredicate":
      return [["parser: grammar.ParserHandle", context], "bool"];
    case "rewriter":
      return [["tokens: list[grammar.ChannelToken]", context], "list[grammar.ChannelToken]"];
  }
}

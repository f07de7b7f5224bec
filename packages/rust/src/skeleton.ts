import { contentsOf, type Extern, type ExternSignature, isSameType, type NamedType, named } from "@tbnf/codegen";
import { type Code, groupExterns, isAfterToken, listed, separated } from "@tbnf/native";
import { fieldsOf } from "@tbnf/native/owned";
import { remembered } from "@tbnf/runtime";
import { isOpaque } from "./definitions.ts";
import type { Module } from "./module.ts";
import { externsModuleOf, moduleNameOf } from "./names.ts";
import { block, CASES, docComment, generic, tuple } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

interface Item {
  /** The modules, and perhaps the type, that it is in. */
  readonly owner: readonly string[];
  readonly code: Code;
}

const CONTEXT = "context: &mut externs::Context";
const ABOUT_CONTEXT =
  "What the externs share during a parse. Unless the caller gives one, each pass has a default one.";

const ruleHeadOf = (type: string): string => `(rest: &str, ${CONTEXT}) -> Result<(${type}, usize), &'static str>`;

export function writeSkeleton(module: Module): string {
  const { program, settings, names } = module;
  const types = new TypePrinter(module, "externs");
  const groups = groupExterns(program, (extern) => names.extern(extern).join("::"));
  const values = Array.from(groups, ([path, group]) =>
    itemAt(path, (name) => declareValue(name, group, module, types)),
  );
  // Printing the parser's types finds those that it takes from here.
  for (const it of program.definitions.flatMap(contentsOf)) types.of(it);
  for (const it of program.routines) types.of(it.returns);
  for (const it of program.definitions) if (it.kind === "extern") types.of(named(it));
  const owners = values.map(({ owner }) => owner).filter((it) => names.isExternType(it));
  for (const path of [...(program.usesContext ? ["Context"] : []), ...owners.map((it) => it.join("::"))])
    if (!types.externTypes.has(path)) types.externTypes.set(path, null);
  const structs = Array.from(types.externTypes, ([path, type]) =>
    itemAt(path, (name) => declareType(name, type, path === "Context", module, types)),
  );

  const own = moduleNameOf(settings);
  const parser = externsModuleOf(settings).isSibling ? `super::${own}` : `crate::${own}`;
  function printModule(items: readonly Item[], path: readonly string[]): Code {
    const [here, inner] = [items.filter(({ owner }) => owner.length === path.length), new Map<string, Item[]>()];
    for (const it of items) if (!here.includes(it)) remembered(inner, it.owner[path.length] ?? "", () => []).push(it);
    const nested = Array.from(inner, ([name, within]) =>
      names.isExternType([...path, name])
        ? block(`impl ${name}`, separated(within.map(({ code }) => placed(code, path))))
        : block(`pub mod ${name}`, printModule(within, [...path, name])),
    );
    const body = separated([...here.map(({ code }) => placed(code, path)), ...nested]);
    const outside = path.length > 0 ? "super::grammar" : `${parser}${own === "grammar" ? "" : " as grammar"}`;
    return body.some((line) => /^(?!\s*\/\/).*\bgrammar::/m.test(line)) ? [`use ${outside};`, "", ...body] : body;
  }
  const body = printModule([...structs, ...values], []);
  if (body.length === 0) return "// The grammar needs no externs.\n";
  const lints = [
    "// Remove this once the functions are written.",
    "#![allow(dead_code, unused_variables, clippy::ptr_arg, clippy::type_complexity)]",
  ];
  return `${separated([lints, body]).join("\n")}\n`;
}

function itemAt(path: string, declare: (name: string) => Code): Item {
  const owner = path.split("::");
  return { code: declare(owner.pop() ?? ""), owner };
}

/** With the externs' types as that module of theirs names them. */
function placed(code: Code, module: readonly string[]): Code {
  return code.map((line) => line.replace(/\bexterns::/g, "super::".repeat(module.length)));
}

function declareType(
  name: string,
  type: NamedType | null,
  isContext: boolean,
  { names, shapes }: Module,
  types: TypePrinter,
): Code {
  const definition = type?.definition;
  const parameters = definition?.typeParameters.map((it) => names.typeParameter(it)) ?? [];
  const own = definition ? fieldsOf(named(definition)) : [];
  const fields = [
    ...own.map((it) => `pub ${names.field(type ?? it.type, it.name)}: ${types.of(it.type)},`),
    ...(parameters.length > 0 ? [`marker: std::marker::PhantomData<${tuple(parameters)}>,`] : []),
  ];
  const holdsOpaque = definition && shapes.holding(isOpaque)(definition);
  const traits = isContext ? "Default" : holdsOpaque ? "Clone" : "Debug, Clone, PartialEq";
  return [
    ...docComment(isContext ? ABOUT_CONTEXT : (definition?.doc ?? null)),
    `#[derive(${traits})]`,
    ...block(`pub struct ${generic(name, parameters)}`, fields),
  ];
}

/** One that is used at several types takes any. */
function declareValue(name: string, uses: readonly Extern[], module: Module, types: TypePrinter): Code {
  const signatures = uses.map(({ signature }) => signature);
  const [first] = signatures;
  const isVaried = signatures.some(
    (it) => "type" in it && first && "type" in first && !isSameType(it.type, first.type),
  );
  const heads = signatures.map((it) => headOf(it, module, types));
  const varied =
    first?.kind === "check"
      ? `<T: ?Sized>(value: &T, ${CONTEXT}) -> bool`
      : `<T>${first?.kind === "rule" ? ruleHeadOf("T") : "() -> T"}`;
  const body = first?.kind === "rewriter" ? ["tokens"] : uses.some(isAfterToken) ? [] : ["todo!()"];
  return block(`pub fn ${name}${isVaried ? varied : heads[0]}`, body);
}

function headOf(signature: ExternSignature, { names }: Module, types: TypePrinter): string {
  switch (signature.kind) {
    case "value": {
      const { type, typeParameters } = signature;
      if (type.kind !== "function") return `() -> ${types.of(type)}`;
      const scope = names.locals();
      const parameters = type.parameters.map(
        (it) => `${scope.fresh(CASES.snake(it.name ?? "value"))}: ${types.of(it.type)}`,
      );
      const generics = typeParameters.map((it) => names.typeParameter(it));
      return listed(`${generic("", generics)}(`, parameters, `) -> ${types.of(type.result)}`);
    }
    case "check":
      return `(value: ${types.borrowed(signature.type)}, ${CONTEXT}) -> bool`;
    case "rule":
      return ruleHeadOf(types.of(signature.type));
    case "lexerPredicate":
      return `(lexer: &grammar::LexerHandle, ${CONTEXT}) -> bool`;
    case "lexerAction":
      return `(lexer: &grammar::LexerHandle, ${CONTEXT})`;
    case "parserPredicate":
      return `(parser: &grammar::ParserHandle, ${CONTEXT}) -> bool`;
    case "rewriter":
      return `(tokens: Vec<grammar::ChannelToken>, ${CONTEXT}) -> Vec<grammar::ChannelToken>`;
  }
}

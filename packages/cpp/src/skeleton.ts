import { type Extern, type ExternSignature, isSameType, mentionsOf } from "@tbnf/codegen";
import { componentsOf } from "@tbnf/core";
import { braced, type Code, groupExterns, isAfterToken, listed, separated, stringLiteral } from "@tbnf/native";
import { printStruct } from "./header.ts";
import { includes, isLate, type Module, namespaced } from "./module.ts";
import { CASES, stemOf } from "./names.ts";
import { TypePrinter } from "./types.ts";

const ABOUT_TYPES =
  "// The parser's header needs these first. Each must have a default value and be copyable, and may be an alias.";
const ABOUT_CONTEXT =
  "/// What the externs share during a parse. Unless the caller gives one, each pass has a fresh one.";

export function writeSkeleton(module: Module): string {
  const { program, names, settings } = module;
  const types = new TypePrinter(module, "externs");
  const declared = program.definitions.filter((it) => it.kind === "extern" && names.externTypes.has(it.path.join(".")));
  const ordered = componentsOf(declared, (it) => mentionsOf(it).filter((other) => declared.includes(other))).flat();
  const foreign = [...names.externTypes.values()].filter(
    (name) => !declared.some((it) => types.definition(it) === name),
  );
  const early = [
    ...foreign.map((name) => [`struct ${name} {};`]),
    ...ordered.filter((it) => !isLate(it)).map((it) => printStruct(it, types)),
  ];
  const context = program.definitions.find((it) => it.kind === "extern" && it.name === "Context");

  const groups = groupExterns(program, (it) => names.extern(it));
  const late = [
    ...ordered.filter(isLate).map((it) => printStruct(it, types)),
    module.hasContext ? [ABOUT_CONTEXT, ...(context ? printStruct(context, types) : ["struct Context {};"])] : [],
    ...Array.from(groups, ([name, group]) => (name ? printFunction(name, group, types) : [])),
  ];
  if (program.externs.length === 0 && !module.hasExternTypes) return "// The grammar needs no externs.\n";
  const namespace = `${names.namespace}::externs`;
  const sections = [
    ["#pragma once"],
    ...(early.length > 0
      ? [includes("cstdint optional string tuple"), [ABOUT_TYPES, ...namespaced(namespace, early)]]
      : []),
    [`#include "${stemOf(settings)}.hpp"`],
    namespaced(namespace, late),
  ];
  return `${separated(sections).join("\n")}\n`;
}

function printFunction(name: string, group: readonly Extern[], types: TypePrinter): Code {
  const [first, ...others] = group.map(({ signature }) => signature);
  if (!first) return [];
  // A check of several types takes any.
  const isVaried = first.kind === "check" && others.some((it) => "type" in it && !isSameType(it.type, first.type));
  const [returns, parameters] = isVaried ? ["CheckResult", ["const T& /*value*/", CONTEXT]] : signatureOf(first, types);
  const generics = first.kind === "value" ? (first.generic ?? first).typeParameters : [];
  const template = isVaried ? ["template <class T>"] : types.template(generics);
  const head = listed(`${template.length > 0 ? "" : "inline "}${returns} ${name}(`, parameters, ")", "");
  if (first.kind === "rewriter") return braced(head, ["return tokens;"]);
  if (group.some(isAfterToken)) return [`${head} {}`];
  return [...template, ...braced(head, [`throw std::logic_error(${stringLiteral(`${name} is not written yet`)});`])];
}

const CONTEXT = "Context& /*context*/";

function signatureOf(signature: ExternSignature, types: TypePrinter): readonly [string, readonly string[]] {
  switch (signature.kind) {
    case "value": {
      const { type, generic } = signature;
      if (generic || type.kind !== "function") return [types.of(generic?.type ?? type), []];
      return [
        types.of(type.result),
        type.parameters.map((it) => `${types.of(it.type)} /*${CASES.snake(it.name ?? "value")}*/`),
      ];
    }
    case "check":
      return ["CheckResult", [`const ${types.of(signature.type)}& /*value*/`, CONTEXT]];
    case "rule":
      return [
        `ExternResult<${types.of(signature.type)}>`,
        ["std::string_view /*text*/", "std::size_t /*offset*/", CONTEXT],
      ];
    case "lexerPredicate":
    case "lexerAction":
      return [signature.kind === "lexerAction" ? "void" : "bool", ["LexerHandle /*lexer*/", CONTEXT]];
    case "parserPredicate":
      return ["bool", ["ParserHandle /*parser*/", CONTEXT]];
    case "rewriter":
      return ["std::vector<ChannelToken>", ["std::vector<ChannelToken> tokens", CONTEXT]];
  }
}

import type { Extern, ExternSignature } from "@tbnf/codegen";
import { type Code, groupExterns, isAfterToken, type TargetContext, type Type } from "@tbnf/native";
import { shown } from "@tbnf/native/nominal";
import { externTypesIn, printDefinitions, printFields } from "./definitions.ts";
import { capitalized, snake, stemOf } from "./names.ts";
import { needsExterns } from "./parser-files.ts";
import { comment, enclosed, fileOf, hung, quote } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";
import { zeroOf } from "./zeros.ts";

type Head = readonly [parameters: readonly (readonly [name: string, type: string])[], result: string];

export function writeSkeleton({ program, settings }: TargetContext, parsers: TypePrinter): string {
  if (!needsExterns(program, parsers)) return fileOf([comment("The grammar needs no externs.")]);
  const types = parsers.local;
  const { names } = types;
  const groups = groupExterns(program, (it) => names.extern(it));
  const values = Array.from(groups, ([name, uses]) => (name.includes(".") ? [] : declareValue(name, uses, types)));
  const module = `${capitalized(stemOf(settings))}_types`;
  const { hasFunctor, dependent, areExternsRecursive } = printDefinitions(program, types);
  // The functor cannot be opened until its argument is there.
  const inTypes = types.qualified((it) => (dependent.has(it) ? `${module}.Make(Types).` : ""));
  const own = externTypesIn(program, types).map(({ heading, definition }, at) => {
    const body = definition ? printFields(definition, inTypes) : "unit";
    return [...comment(definition?.doc ?? null), `${at > 0 ? "and" : "type"} ${heading} = ${body}`].join("\n");
  });
  const hasFields = program.definitions.some(
    (it) => it.kind === "extern" && it.path.join() === "Context" && it.fields?.length,
  );
  const context = [
    ...comment("What the externs share during a parse. Unless the caller gives one, each pass makes its own."),
    `type context = ${names.externTypes.has("Context") ? "Types.context" : "unit"}`,
    "",
    `let create_context () : context = ${hasFields ? 'failwith "create_context is not written yet"' : "()"}`,
  ];
  const typesModule = areExternsRecursive
    ? enclosed("module rec Types : sig", own, "end = Types")
    : enclosed("module Types = struct", own);
  return fileOf([
    [`open! ${module}`],
    own.length > 0 ? typesModule : [],
    hasFunctor ? [`open! ${module}.Make (Types)`] : [],
    program.usesContext ? context : [],
    ...values,
  ]);
}

/** An extern that is used at several types takes any. */
function declareValue(name: string, uses: readonly Extern[], types: TypePrinter): Code {
  const [first] = uses;
  if (!first) return [];
  const { signature } = first;
  const all = new Set(uses.map((it) => ("type" in it.signature ? types.of(it.signature.type) : "")));
  const [parameters, result] = headOf(signature, all.size > 1 ? "'a" : [...all].join(), types);
  const head = [name, ...parameters.map(([it, type]) => (type === "unit" && !it ? "()" : `(${it} : ${type})`))].join(
    " ",
  );
  const failure = `failwith ${quote(`${name} is not written yet`)}`;
  const constant =
    parameters.length === 0 &&
    signature.kind === "value" &&
    placeholderOf((signature.generic ?? signature).type, types);
  return [
    hung(
      `let ${head} : ${result} =`,
      isAfterToken(first) ? "()" : signature.kind === "rewriter" ? "tokens" : constant || failure,
    ),
  ];
}

/** A value is computed when the program starts, so it should not fail. */
function placeholderOf(source: Type, types: TypePrinter): string {
  const type = shown(source);
  const isBare =
    type.kind === "foreign" ||
    (type.kind === "named" && type.definition.kind === "extern" && !type.definition.fields?.length);
  return zeroOf(type, types)?.[0] ?? (isBare && /\bTypes\.\w+$/.test(types.of(type)) ? "()" : "assert false");
}

function headOf(signature: ExternSignature, value: string, types: TypePrinter): Head {
  const context = ["_context", "context"] as const;
  switch (signature.kind) {
    case "value": {
      const { type } = signature.generic ?? signature;
      if (type.kind !== "function") return [[], types.of(type)];
      const inputs = type.parameters.map((it, at) => [`_${snake(it.name ?? `arg${at}`)}`, types.of(it.type)] as const);
      return [inputs.length > 0 ? inputs : [["", "unit"]], types.of(type.result)];
    }
    case "check":
      return [[["_value", value], context], "(bool, string) result"];
    case "rule":
      return [[["_text", "string"], ["_offset", "int"], context], `(${value} * int, string) result`];
    case "lexerPredicate":
      return [[["_lexer", "lexer_handle"], context], "bool"];
    case "lexerAction":
      return [[["_lexer", "lexer_handle"], context], "unit"];
    case "parserPredicate":
      return [[["_parser", "parser_handle"], context], "bool"];
    case "rewriter":
      return [[["tokens", "channel_token list"], context], "channel_token list"];
  }
}

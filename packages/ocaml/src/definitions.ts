import { contentsOf, mentionsOf, type TypeDefinition, typesWithin, type UnionDefinition } from "@tbnf/codegen";
import { componentsOf, reachableFrom } from "@tbnf/core";
import { type Class, type Code, classesIn, type Program, separated } from "@tbnf/native";
import { fieldsOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import TOKENS from "../support/tokens.ml?raw";
import { bracketed, documented, enclosed, indented } from "./syntax.ts";
import { type TypePrinter, withArguments } from "./types.ts";

const CHANNEL_TOKEN = `(** A token as a lexer's rewrite sees it. *)
type channel_token = { kind : string; text : string; start : int; end_ : int; line : int; column : int; channel : string }`;

const hasRewriter = ({ externs }: Program): boolean => externs.some(({ signature }) => signature.kind === "rewriter");

export interface Definitions {
  readonly code: Code;
  readonly hasFunctor: boolean;
  /** Those in the functor. */
  readonly dependent: ReadonlySet<TypeDefinition>;
  /** Whether a field of an extern type leads to an extern type. */
  readonly areExternsRecursive: boolean;
}

/** The types that users see. Those that hold a type of the externs are the body of the functor `Make`. */
export function printDefinitions(program: Program, types: TypePrinter): Definitions {
  const { names, needed, local } = types;
  const own = program.definitions.filter(({ kind }) => kind !== "extern");
  const users = new Map<TypeDefinition, TypeDefinition[]>();
  for (const user of own) for (const it of mentionsOf(user)) remembered(users, it, () => []).push(user);
  const holdsExtern = (it: TypeDefinition): boolean =>
    contentsOf(it).some((type) => typesWithin(type).some((part) => /\bTypes\./.test(local.of(part))));
  const dependent = reachableFrom(own.filter(holdsExtern), (it) => users.get(it) ?? []);
  const groups = componentsOf(own, (it) => mentionsOf(it).filter(({ kind }) => kind !== "extern"));
  const order = new Map(own.map((it, at) => [it, at]));
  const [plain = [], inFunctor = []] = [false, true].map((wanted) =>
    groups.flatMap((group) =>
      group
        .filter((it) => dependent.has(it) === wanted && !types.variants.homeOf(it))
        .sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0))
        .map((it, at) => [documented(`${at > 0 ? "and" : "type"} ${printDefinition(it, local)}`, it.doc)]),
    ),
  );
  const abstract = externTypesIn(program, local).map(({ heading }) => `type ${heading}`);
  const functor = [
    "(** The types that hold a type of the externs. *)",
    ...enclosed("module Make (Types : sig", abstract, "end) = struct"),
    ...indented(separated(inFunctor)),
    "end",
  ];
  const sections = [
    // A field that two records have is the later one's, unless a type is given.
    hasRewriter(program) ? [CHANNEL_TOKEN] : [],
    [TOKENS.trimEnd()],
    names.tokenAlias ? [`type ${names.tokenAlias} = token`] : [],
    needed.has("never") ? ["(** It has no values. *)", "type never = |"] : [],
    ...Array.from(program.classes.keys(), (it) => (it.isPublic ? printHandle(it, program, types) : [])),
    ...plain,
    inFunctor.length > 0 ? functor : [],
  ];
  const areExternsRecursive = program.definitions.some(
    (it) => it.kind === "extern" && (holdsExtern(it) || mentionsOf(it).some((other) => dependent.has(other))),
  );
  return { code: separated(sections), hasFunctor: inFunctor.length > 0, dependent, areExternsRecursive };
}

export interface ExternType {
  readonly heading: string;
  readonly definition: TypeDefinition | undefined;
}

export function externTypesIn({ definitions }: Program, { names }: TypePrinter): ExternType[] {
  return Array.from(names.externTypes, ([path, name]) => {
    const definition = definitions.find((it) => it.kind === "extern" && it.path.join(".") === path);
    const parameters = definition?.typeParameters.map((it) => names.typeParameter(it)) ?? [];
    return { heading: withArguments(parameters, name), definition };
  });
}

function printDefinition(it: TypeDefinition, types: TypePrinter): string {
  if (it.kind === "union") return `${types.declared(it)} =${printCases(it, types)}`;
  return `${types.declared(it)} = ${it.kind === "alias" && it.expansion ? types.of(it.type) : printFields(it, types)}`;
}

export function printFields(owner: TypeDefinition, types: TypePrinter): string {
  return recordType(fieldsOf(owner).map(({ name, type }) => `${types.names.field(owner, name)} : ${types.of(type)}`));
}

export const recordType = (fields: readonly string[]): string =>
  fields.length > 0 ? bracketed("{", fields, "}") : "unit";

function printCases(union: UnionDefinition, types: TypePrinter): string {
  const cases = types.variants.casesOf(union);
  const lines = cases.map(({ name, type, holds }) => {
    const inline = type.kind === "named" && types.variants.homeOf(type.definition) ? type.definition : null;
    const own = type.kind === "named" && union.typeParameters.length > 0 ? types.declared(type.definition) : null;
    const held = holds === "nothing" ? "" : ` of ${inline ? printFields(inline, types) : (own ?? types.of(type))}`;
    return documented(`| ${name}${held}`, inline?.doc ?? null, "constructor");
  });
  if (cases[0]?.name.startsWith("`")) return enclosed(" [", lines, "]").join("\n");
  return cases.length > 0 ? ["", ...indented(lines)].join("\n") : " |";
}

/** An object's type needs none of the engine's, so the externs can be compiled before the parser. */
function printHandle(owner: Class, { classes }: Program, types: TypePrinter): Code {
  const methods = (classes.get(owner) ?? []).filter(({ access }) => access !== "private");
  const lines = methods.map((it) => {
    const inputs = it.parameters.slice(1).map(({ type }) => type);
    return `method ${types.names.of(it)} : ${it.access === "property" ? types.of(it.returns) : types.arrow(inputs, it.returns)}`;
  });
  return [documented(enclosed(`class type ${types.handle(owner)} = object`, lines).join("\n"), owner.comment)];
}

/** The classes of the engine, each after those that it holds. */
export function printClasses(program: Program, types: TypePrinter): Code[] {
  const { classes } = program;
  const groups = componentsOf([...classes.keys()], ({ fields }) => fields.flatMap(({ type }) => classesIn(type)));
  const all = groups.flatMap((group) =>
    group.map((owner, at) => {
      const fields = owner.fields.map(
        (it) => `${it.isAssigned ? "mutable " : ""}${types.names.of(it)} : ${types.of(it.type)}`,
      );
      return [`${at > 0 ? "and" : "type"} ${types.names.of(owner)} = ${recordType(fields)}`];
    }),
  );
  return types.needed.has("channel_token") && !hasRewriter(program) ? [[CHANNEL_TOKEN], ...all] : all;
}

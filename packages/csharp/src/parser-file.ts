import type { CharSet } from "@tbnf/core";
import {
  CONTEXT,
  type Code,
  listed,
  type Routine,
  read,
  separated,
  subexpressionsOf,
  type TargetContext,
  typesOfExterns,
  type Variable,
} from "@tbnf/native";
import { charLiteral } from "@tbnf/native/nominal";
import API from "../support/Api.cs?raw";
import PASS from "../support/ParserPass.cs?raw";
import START from "../support/Start.cs?raw";
import { Conversions } from "./conversions.ts";
import { printClass, printDefinition, printDelegate } from "./definitions.ts";
import { isPattern } from "./expressions.ts";
import { MethodPrinter } from "./methods.ts";
import type { Names } from "./names.ts";
import { isEnginesList } from "./primitives.ts";
import { membersOf, sourceFile } from "./source-file.ts";
import { braced, summary } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

export const NEEDS_EXTERNS = "// It needs the externs, of which `tbnf externs` prints a skeleton.";

/** Types first, then the ways to parse, then the pass with a method for each rule, and the engine last. */
export function writeParser(context: TargetContext, names: Names): string {
  const { program, settings } = context;
  const types = new TypePrinter(names, "parser", program.usesContext);
  const conversions = new Conversions(new TypePrinter(names, "pass", program.usesContext));
  const start = program.entries.find(({ isStart }) => isStart);
  const standIns = {
    Token: names.token,
    GrammarContext: types.of(CONTEXT),
    ...(start && { StartValue: types.of(start.type), EnterStart: names.of(start.routine) }),
  };
  const entries = Array.from(names.entries, ([{ rule, type, routine }, name]) => [
    ...summary(rule.doc),
    `public static Parser<${types.of(type)}> ${name} => new(static pass => pass.${names.of(routine)}());`,
  ]);
  const handles = Array.from(program.classes).filter(([{ isPublic }]) => isPublic);
  const printMethod = (it: Routine): Code => new MethodPrinter(types, conversions).method(it);
  const members = [
    ...Array.from(names.definitions.keys(), (it) => printDefinition(it, types)),
    start ? membersOf(START, standIns) : [],
    [...summary("A parser for each exported rule."), ...braced("public static class EntryPoints", separated(entries))],
    membersOf(API, standIns),
    ...handles.map(([it, methods]) => printClass(it, methods.map(printMethod), types)),
    printPass(context, names, conversions, membersOf(PASS, standIns)),
  ];
  // The externs may name a function that the parser does not.
  for (const type of typesOfExterns(program)) types.of(type);
  members.push(...Array.from(names.delegates, ([count, name]) => printDelegate(count, name)));
  const needsExterns = program.externs.length > 0 || names.externTypes.size > 0;
  return sourceFile(settings, needsExterns ? [NEEDS_EXTERNS] : [], [
    braced(`public static partial class ${names.parser}`, separated(members)),
  ]);
}

function printPass({ program }: TargetContext, names: Names, conversions: Conversions, support: Code): Code {
  const types = new TypePrinter(names, "pass", program.usesContext);
  const printer = (): MethodPrinter => new MethodPrinter(types, conversions);
  const printMethod = (it: Routine): Code => printer().method(it);
  const typeOf = (it: Variable): string =>
    isEnginesList(read(it)) && "item" in it.type ? `List<${types.of(it.type.item)}>` : types.of(it.type);
  const given = new Map(Object.entries(program.arguments).map(([name, it]) => [it, name]));
  const initialOf = (it: Variable): string =>
    !it.initial ? (given.get(it) ?? "default") : isEnginesList(read(it)) ? "new()" : printer().as(it.initial, it.type);
  // The pass lowers its limit where the stack ends.
  const isFixed = (it: Variable): boolean => !it.isAssigned && it !== program.arguments.maxDepth;
  const isLiteral = ({ initial }: Variable): boolean =>
    initial !== null &&
    subexpressionsOf(initial).every((it) =>
      it.kind === "variable" ? isLiteral(it.variable) : ["constant", "char", "operator"].includes(it.kind),
    );

  const parameters = ["string text", ...Array.from(given, ([it, name]) => `${typeOf(it)} ${name}`)];
  const members = [
    [
      "private readonly string _text;",
      ...program.state.map((it) => `private ${isFixed(it) ? "readonly " : ""}${typeOf(it)} ${names.of(it)};`),
    ],
    braced(listed("private ParserPass(", parameters, ")", ""), [
      "_text = text;",
      ...program.state.map((it) => `${names.of(it)} = ${initialOf(it)};`),
    ]),
    ...program.routines.map(printMethod),
    [
      ...program.constants.map(
        (it) =>
          `internal ${isLiteral(it) ? "const" : "static readonly"} ${typeOf(it)} ${names.of(it)} = ${initialOf(it)};`,
      ),
      ...program.sets.filter((it) => !isPattern(it)).map((it) => printSet(it, names)),
    ],
    ...Array.from(program.classes, ([it, methods]) =>
      it.isPublic ? [] : printClass(it, methods.map(printMethod), types),
    ),
    ...conversions.methods,
    support,
  ];
  return [
    "// The state of one pass over the input.",
    "#pragma warning disable CS0162, CS0414 // A grammar may leave a part of the engine idle.",
    ...braced("internal sealed class ParserPass", separated(members)),
  ];
}

function printSet(set: CharSet, names: Names): string {
  const bounds = set.flatMap(([first, last]) => [charLiteral(first), charLiteral(last)]);
  return listed(`private static readonly CharSet ${names.of(set)} = new([`, bounds, "]);");
}

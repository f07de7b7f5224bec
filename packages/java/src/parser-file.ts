import type { CharSet } from "@tbnf/core";
import {
  braced,
  CONTEXT,
  type Code,
  type Entry,
  listed,
  type Program,
  type Routine,
  separated,
  statementsWithin,
  type TargetContext,
  typesOfExterns,
  type Variable,
} from "@tbnf/native";
import API from "../support/Api.java?raw";
import DEPTH from "../support/Depth.java?raw";
import HELPERS from "../support/Helpers.java?raw";
import PASS from "../support/Pass.java?raw";
import START from "../support/Start.java?raw";
import { Conversions } from "./conversions.ts";
import { printArities, printClass, printDefinition } from "./definitions.ts";
import { classesOf } from "./limits.ts";
import { haltOfGuard, MethodPrinter, type Surroundings } from "./methods.ts";
import { type Names, PRIVATE_TYPES } from "./names.ts";
import { outline } from "./outlining.ts";
import { compilationUnit, membersOf, noticeOf } from "./source-file.ts";
import { javadoc, quote } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

export const NEEDS_EXTERNS = "// It needs the externs, of which `tbnf externs` prints a skeleton.";

/** Types first, then the ways to parse, then the pass with a method for each rule, and the engine last. */
export function writeParser({ program, settings }: TargetContext, names: Names): string {
  const types = new TypePrinter(names, "inside", program.usesContext);
  const { maxDepth, engine } = program.arguments;
  const pass = names.private("Pass");
  const halt = program.routines.flatMap(({ body }) => statementsWithin(body).flatMap((it) => haltOfGuard(it) ?? []))[0];
  const outlined = program.routines.map(outline);
  const routines = program.routines.flatMap((it, at) => [it, ...(outlined[at]?.parts ?? [])]);
  const pinned = new Set([...Object.values(program.driver), halt?.routine]);
  const [own = [], ...others] = classesOf(routines, (it) => pinned.has(it));
  const overflow = others.map((methods) => ({ name: names.type("More rules"), methods }));
  const homes = new Map(overflow.flatMap(({ name, methods }) => methods.map((it) => [it, name])));
  const conversions = new Conversions(types);
  const around: Surroundings = { types, conversions, homes, sets: new Set() };
  const printAll = (methods: readonly Routine[], home: string): Code[] =>
    methods.map((it) => new MethodPrinter(around, home).method(it));
  const entryOf = ({ routine }: Entry): string =>
    `new EntryPoint<>(${homes.get(routine) ?? pass}::${names.of(routine)})`;

  const start = program.entries.find(({ isStart }) => isStart);
  const standIns = new Map([
    ...PRIVATE_TYPES.map((it) => [it, names.private(it)] as const),
    ...Object.entries({
      Token: names.token,
      GrammarContext: types.of(CONTEXT),
      Engine: types.of(engine.type),
      Failure: names.of(program.failure),
      Report: names.of(program.report),
      ...(start && { StartValue: types.boxed(start.type), START: entryOf(start) }),
      ...(halt && { Place: types.of(halt.operands[0]?.type ?? maxDepth.type), haltAtPlace: names.of(halt.routine) }),
    }),
  ]);
  const support = (source: string): Code => membersOf(source, (name) => standIns.get(name) ?? names.jdk(name));
  const entries = Array.from(names.entries, ([entry, name]) => [
    ...javadoc(entry.rule.doc),
    ...braced(`public static EntryPoint<${types.boxed(entry.type)}> ${name}()`, [`return ${entryOf(entry)};`]),
  ]);
  const attempt = braced(`private <T> T attempt(${types.jdk("Function")}<${pass}, T> enter)`, [
    "return enter.apply(this);",
  ]);

  const definitions = Array.from(names.definitions.keys(), (it) => printDefinition(it, types));
  const methods = printAll(own, pass);
  const classes = [
    ...overflow.map(({ name, methods }) => [
      "// A class has room for only so many constants.",
      ...braced(`private static final class ${name}`, separated(printAll(methods, name))),
    ]),
    ...outlined.map((it) => (it?.frame ? printClass(it.frame, types) : [])),
    ...Array.from(program.classes, ([it, methods]) => printClass(it, types, printAll(methods, names.of(it)))),
  ];
  const members = [...printState(program, around), ...methods, halt ? support(DEPTH) : attempt, support(PASS)];
  // The externs may name a tuple or a function that the parser does not.
  for (const type of typesOfExterns(program)) types.of(type);
  const sections = [
    ...definitions,
    ...printArities(types),
    [`private ${names.parser}() {}`],
    start ? support(START) : [],
    [
      ...javadoc("A parser for each exported rule."),
      ...braced("public static final class EntryPoints", separated([["private EntryPoints() {}"], ...entries])),
    ],
    support(API),
    ["// The state of one pass over the input.", ...braced(`static final class ${pass}`, separated(members))],
    conversions.methods.length > 0
      ? braced(`private static final class ${names.private("Conversions")}`, separated(conversions.methods))
      : [],
    ...classes,
    support(HELPERS),
  ];
  const needsExterns =
    program.externs.some((it) => !names.extern(it).includes(".")) || program.usesContext || names.externTypes.size > 0;
  const head = [...noticeOf(settings), ...(needsExterns ? [NEEDS_EXTERNS] : [])];
  const code = [
    ...javadoc("The parser, and the types of its values."),
    ...braced(`public final class ${names.parser}`, separated(sections)),
  ];
  return compilationUnit(settings, head, code, (name) => names.jdk(name));
}

/** The constants, the fields and the constructor of the pass. */
function printState(program: Program, around: Surroundings): Code[] {
  const { types } = around;
  const { names } = types;
  const pass = names.private("Pass");
  const given = Object.values(program.arguments);
  const declared = (it: Variable): string => `${types.of(it.type)} ${names.of(it)}`;
  const initialOf = (it: Variable): string =>
    it.initial ? new MethodPrinter(around, pass).as(it.initial, it.type) : names.of(it);
  // The pass changes its limit where the stack ends.
  const isFinal = (it: Variable): boolean => !it.isAssigned && it !== program.arguments.maxDepth;
  const text = `${types.jdk("String")} text`;
  return [
    [
      ...program.constants.map((it) => `static final ${declared(it)} = ${initialOf(it)};`),
      ...Array.from(around.sets, (it) => printSet(it, types)),
    ],
    [`final ${text};`, ...program.state.map((it) => `${isFinal(it) ? "final " : ""}${declared(it)};`)],
    braced(listed(`private ${pass}(`, [text, ...given.map(declared)], ")", ""), [
      "this.text = text;",
      ...program.state.map((it) => `this.${names.of(it)} = ${initialOf(it)};`),
    ]),
  ];
}

/** As text, since a list of numbers would be code in the class's one initializer. */
function printSet(set: CharSet, types: TypePrinter): string {
  const ranges = set.map(([first, last]) => `${first.toString(16)}-${last.toString(16)} `.toUpperCase()).join("");
  const [name, lines] = [types.names.private("CharSet"), ranges.match(/.{1,80} /g) ?? []];
  return `static final ${name} ${types.names.ofSet(set)} = new ${name}(${quote(lines, types.jdk("String"))});`;
}

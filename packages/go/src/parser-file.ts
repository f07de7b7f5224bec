import {
  assign,
  type Code,
  type Entry,
  type Program,
  type Routine,
  type TargetContext,
  typesOfExterns,
  withoutConditionals,
} from "@tbnf/native";
import API from "../support/api.go?raw";
import DRIVER from "../support/driver.go?raw";
import { Conversions } from "./conversions.ts";
import { printClass, printDefinitions, printTuple } from "./definitions.ts";
import { printExpression } from "./expressions.ts";
import { FunctionPrinter, type Shared } from "./functions.ts";
import { IMPORTS } from "./reserved.ts";
import { definesContext, genericRulesOf } from "./skeleton.ts";
import { contentOf, sourceFile } from "./source-file.ts";
import { atom, braced, literal, type Row, show, struct } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

export const EXTERNS_NOTE = "// It needs the externs, in another file of this package.";

const CHANNEL_TOKEN: readonly Row[] = [
  ["Kind", "string"],
  ["Text", "string"],
  ["Start", "int"],
  ["End", "int"],
  ["Line", "int"],
  ["Column", "int"],
  ["Channel", "string"],
];

/** Types first, then the entry points, a method for each rule, and the engine last. */
export function writeParserFile({ program, settings }: TargetContext, types: TypePrinter): string {
  const { names } = types;
  const shared: Shared = { types, conversions: new Conversions(types), genericRules: genericRulesOf(program, types) };
  const print = (routine: Routine): Code => new FunctionPrinter(shared).routine(routine);
  const definitions = printDefinitions(program.definitions, types);
  const entries = program.entries.flatMap((it) =>
    [it.isStart ? "Parse" : undefined, names.entries.get(it)].flatMap((name) =>
      name ? [printEntry(name, it, types)] : [],
    ),
  );
  const constants = program.constants.map(
    (it) => `const ${names.of(it)} = ${show(printExpression(it.initial ?? undefined, new FunctionPrinter(shared)))}`,
  );
  const sets = program.sets.map((it) => {
    const bounds = it.flatMap(([first, last]) => [atom(`${first}`), atom(`${last + 1}`)]);
    return [`var ${names.of(it)} = _newCharSet(${show(literal("[]int", bounds))})`];
  });
  const rules = [...printState(program, shared), ...program.routines.filter((it) => it.isOfGrammar).map(print)];
  const engine = [
    ...program.routines.filter((it) => !it.isOfGrammar).map(print),
    ...[...program.classes].flatMap(([it, methods]) => [printClass(it, types), ...methods.map(print)]),
  ];
  // The skeleton may name types that the parser does not.
  for (const type of typesOfExterns(program)) types.of(type);
  const token = types.of({ kind: "primitive", name: "token" });
  const sections = [
    ...definitions,
    ...[...types.tuples].sort((a, b) => a - b).map(printTuple),
    types.needed.has("Never") ? ["// Never has no values.", ...braced("type Never interface", ["isNever()"])] : [],
    token === "Token" ? [] : [`type ${token} = Token`],
    types.needed.has("ChannelToken")
      ? ["// ChannelToken is a token as a lexer's rewrite sees it.", ...struct("type ChannelToken", CHANNEL_TOKEN)]
      : [],
    [`type _Context = ${program.usesContext ? "Context" : "struct{}"}`],
    ...entries,
    contentOf(API),
    ...rules,
    ...shared.conversions.functions,
    contentOf(DRIVER),
    constants,
    ...sets,
    ...engine,
  ];
  const needsExterns = program.externs.length + names.externTypes.size > 0 || definesContext(program);
  return sourceFile(settings, IMPORTS.parser, sections, needsExterns ? [EXTERNS_NOTE] : []);
}

function printEntry(name: string, { routine, type, isStart }: Entry, types: TypePrinter): Code {
  return [
    `// ${name} gives the value of a text${name === "Parse" && isStart ? ", from the start rule" : ""}. Any number of goroutines may call it at once.`,
    ...braced(`func ${name}(text string, options *ParseOptions) (${types.of(type)}, error)`, [
      `return _run((*_Parser).${types.names.of(routine)}, text, options)`,
    ]),
  ];
}

function printState({ state, arguments: given }: Program, shared: Shared): Code[] {
  const { types } = shared;
  const { names } = types;
  const fields = state.map((it): Row => [names.of(it), types.of(it.type)]);
  const printer = new FunctionPrinter(shared);
  const pass = show(printer.pass);
  const taken = ["text", ...Object.values(given).map((it) => names.of(it))];
  const parameters = ["text string", ...Object.values(given).map((it) => `${names.of(it)} ${types.of(it.type)}`)];
  const starts = state.flatMap((it) => (it.initial ? [assign(it, it.initial)] : []));
  return [
    [
      "// A _Parser is the state of one pass over the input.",
      ...struct("type _Parser", [["text", "string"], ...fields]),
    ],
    braced(`func _newParser(${parameters.join(", ")}) *_Parser`, [
      `${pass} := &_Parser{${taken.map((it) => `${it}: ${it}`).join(", ")}}`,
      ...printer.body(withoutConditionals(starts)).filter((it) => !/ = (0|nil|false)$/.test(it)),
      `return ${pass}`,
    ]),
  ];
}

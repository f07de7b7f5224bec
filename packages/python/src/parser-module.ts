import { generatedNotice } from "@tbnf/codegen";
import { type CharSet, sizeOf } from "@tbnf/core";
import { type Code, expressionsWithin, listed, type Routine, separated, type TargetContext } from "@tbnf/native";
import API from "../support/api.py?raw";
import DRIVER from "../support/driver.py?raw";
import { printClass, printDefinitions } from "./definitions.ts";
import { FunctionPrinter } from "./functions.ts";
import { externsModuleOf, importOf, type Names } from "./names.ts";
import { docstring, suite } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

// The limits of Python's compiler.
const DEEPEST_LOOP = 20;
const DEEPEST_INDENT = 99;
/** A larger set is searched by its ranges. */
const LARGEST_LISTED_SET = 2048;

export function headerOf({ settings }: TargetContext): Code {
  return [...docstring(generatedNotice(settings.path)), "", "from __future__ import annotations"];
}

/** Types first, then the parser with a method for each rule, and the engine last. */
export function writeParserModule(context: TargetContext, names: Names): string {
  const { program, settings, analysis, report } = context;
  const types = new TypePrinter(names, "", "externs.");
  function printRoutine(routine: Routine): Code {
    const printer = new FunctionPrinter(names, types);
    const code = printer.routine(routine);
    const [rule] = analysis.grammar.rules
      .filter(({ name }) => routine.name.endsWith(` ${name}`))
      .concat(analysis.grammar.rules);
    if (
      rule &&
      (printer.deepestLoop > DEEPEST_LOOP || code.some((line) => line.startsWith("    ".repeat(DEEPEST_INDENT - 1))))
    )
      report.error(
        "too-large",
        rule.nameSpan,
        `${rule.name} nests more deeply than Python allows`,
        "move an inner part to a rule of its own",
      );
    return code;
  }
  const definitions = printDefinitions(program.definitions, names, types);
  const methods = program.routines.filter(({ owner }) => owner).map(printRoutine);
  const parser = suite(
    "class _Parser",
    separated([docstring("The state of one pass over the input."), ...printState(context, names, types), ...methods]),
  );
  const functions = program.routines.filter(({ owner }) => !owner).map(printRoutine);
  const classes = Array.from(program.classes, ([it, own]) => printClass(it, own.map(printRoutine), names, types));
  const constants = [
    ...program.constants.map(
      (it) =>
        `${names.of(it)}: typing.Final = ${new FunctionPrinter(names, types).expression(it.initial ?? undefined)}`,
    ),
    ...program.sets.map((it) => `${names.of(it)}: typing.Final = ${printSet(it)}`),
  ];
  const entries = program.entries.flatMap((entry) => {
    const declared = (name: string): string =>
      `${name}: Parser[${types.of(entry.type)}] = Parser(_Parser.${names.of(entry.routine)})`;
    const own = names.entries.get(entry);
    return [...(entry.isStart ? [declared("parse")] : []), ...(own ? [declared(own)] : [])];
  });
  const hasExterns = program.externs.length > 0 || types.externTypes.size > 0;
  const contextType = program.usesContext ? "externs.Context" : "object";
  const imports = ["array", "bisect", "builtins", "contextlib", "dataclasses", "enum", "sys", "threading", "typing"];
  const head = [
    ["# mypy: disable-error-code=redundant-cast", ...headerOf(context)],
    imports.map((it) => `import ${it}`),
    hasExterns ? [importOf(externsModuleOf(settings), "externs", settings)] : [],
    [
      `_Context: typing.TypeAlias = "${contextType}"`,
      ...Array.from(types.parameters, (it) => `${it} = typing.TypeVar("${it}")`),
    ],
  ];
  const sections = [
    [...separated(head), "", API.trimEnd()],
    definitions,
    parser,
    entries,
    suite("def _new_context() -> _Context", [`return ${contextType}()`]),
    [DRIVER.trimEnd()],
    constants,
    ...functions,
    ...classes,
  ];
  return `${separated(sections, 2).join("\n")}\n`;
}

function printState({ program }: TargetContext, names: Names, types: TypePrinter): Code[] {
  const printer = new FunctionPrinter(names, types);
  const given = Object.values(program.arguments);
  const readsUnits = program.routines.some(({ body }) =>
    expressionsWithin(body).some(
      (it) => it.kind === "primitive" && ["unitAt", "pointAt", "unitInScan"].includes(it.primitive),
    ),
  );
  const slots = ["text", "length", ...(readsUnits ? ["units"] : []), ...program.state.map((it) => names.of(it))];
  const parameters = ["self", "text: str", ...given.map((it) => `${names.of(it)}: ${types.of(it.type)}`)];
  return [
    [
      listed(
        "__slots__ = (",
        slots.toSorted().map((it) => `"${it}"`),
        ")",
      ),
    ],
    suite(listed("def __init__(", parameters, ") -> None"), [
      "self.text = text",
      "self.length = len(text)",
      ...(readsUnits ? ["self.units = _units_of(text)"] : []),
      ...program.state.map((it) =>
        it.initial
          ? `self.${names.of(it)}: ${types.of(it.type)} = ${printer.expression(it.initial)}`
          : `self.${names.of(it)} = ${names.of(it)}`,
      ),
    ]),
  ];
}

function printSet(set: CharSet): string {
  if (sizeOf(set) > LARGEST_LISTED_SET)
    return listed(
      "_Ranges([",
      set.flatMap(([first, last]) => [`${first}`, `${last + 1}`]),
      "])",
    );
  return listed(
    "frozenset([",
    set.map(([first, last]) => (first === last ? `${first}` : `*range(${first}, ${last + 1})`)),
    "])",
  );
}

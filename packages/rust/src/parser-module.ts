import type { CharSet } from "@tbnf/core";
import { type Code, indent, isText, listed, type Routine, separated, type Variable } from "@tbnf/native";
import API from "../support/api.rs?raw";
import DRIVER from "../support/driver.rs?raw";
import ENGINE from "../support/engine.rs?raw";
import ENGINE_LINTS from "../support/engine-lints.rs?raw";
import LINTS from "../support/lints.rs?raw";
import { Borrows } from "./borrows.ts";
import { printClass } from "./classes.ts";
import { Conversions } from "./conversions.ts";
import { printDefinitions } from "./definitions.ts";
import { FunctionPrinter, type Printers } from "./functions.ts";
import { headerOf, type Module } from "./module.ts";
import { externsImportOf } from "./names.ts";
import { hasTable } from "./operators.ts";
import { block, charCode, docComment, struct } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

/** The types and the entry points, and then a private module with a method for each rule and the engine. */
export function writeParserModule(module: Module): string {
  const { program, settings } = module;
  const types = new TypePrinter(module, "parser");
  const definitions = printDefinitions(module, types);
  const entries = printEntries(module, types);
  const [engine, rules] = (["engine", "rules"] as const).map((site): Printers => {
    const own = new TypePrinter(module, site);
    return { module, types: own, borrows: new Borrows(program, own), conversions: new Conversions(module, own) };
  });
  const inner = engine && rules ? printEngine(engine, rules) : [];
  const hasExterns = program.externs.length + types.externTypes.size + (rules?.types.externTypes.size ?? 0) > 0;
  const handles = [...program.classes.keys()].filter(({ isPublic }) => isPublic);
  const sections = [
    headerOf(module),
    [LINTS.trimEnd()],
    [
      ...(hasExterns ? [externsImportOf(settings)] : []),
      ...handles.map(({ name }) => `pub use engine::${name};`),
      ...(program.usesContext ? ["use externs::Context;"] : []),
    ],
    definitions,
    program.usesContext ? [] : ["/// No extern needs one.", "#[derive(Default)]", "pub struct Context;"],
    ...entries,
    [API.trimEnd()],
    [ENGINE_LINTS.trimEnd(), "mod engine {", ...indent(inner), "}"],
  ];
  return `${separated(sections).join("\n")}\n`;
}

function printEntries({ program, names }: Module, types: TypePrinter): Code[] {
  return program.entries.flatMap((entry) =>
    (names.entries.get(entry) ?? []).flatMap((name) => {
      const type = types.of(entry.type);
      const enter = `|parser| ${entry.routine.halts ? "%" : "Ok(%)"}`.replace(
        "%",
        `parser.${names.of(entry.routine)}()`,
      );
      return [
        [
          ...docComment(`Parses the whole text as \`${entry.rule.name}\`.`),
          ...block(`pub fn ${name}(text: &str) -> Result<${type}, ParseError>`, [
            `${name}_with(text, Options::new()).map(|(value, _)| value)`,
          ]),
        ],
        [
          ...docComment(`As [\`${name}\`], with options. It also gives the offset at which the match ends.`),
          ...block(`pub fn ${name}_with(text: &str, options: Options) -> Result<(${type}, usize), ParseError>`, [
            `engine::run(text, options, ${enter})`,
          ]),
        ],
      ];
    }),
  );
}

function printEngine(engine: Printers, rules: Printers): Code {
  const { program, names } = engine.module;
  const entries = new Set(program.entries.map(({ routine }) => routine));
  const printRoutine = (it: Routine): Code =>
    new FunctionPrinter(it.isOfGrammar ? rules : engine).routine(it, entries.has(it) ? "pub(super) " : "");
  const methods = program.routines.filter(({ owner }) => owner).map(printRoutine);
  const functions = program.routines.filter(({ owner }) => !owner).map(printRoutine);
  const classes = Array.from(program.classes, ([it, own]) => printClass(it, own, engine));
  const { expressions } = new FunctionPrinter(engine);
  const constants = program.constants.map((it) => {
    const [type, value] = isText(it.type)
      ? ["&str", expressions.reference(it.initial ?? undefined)]
      : [engine.types.of(it.type), expressions.code(it.initial ?? undefined)];
    return `const ${names.of(it)}: ${type} = ${value};`;
  });
  const sets = program.sets.filter(hasTable).map((it) => `static ${names.of(it)}: CharSet = ${printSet(it)};`);
  const [fields, maker] = printState(engine, rules);
  return separated([
    ["use super::*;", "use std::borrow::Cow;", "use std::cell::{Cell, RefCell};", "use std::rc::Rc;"],
    ["// The state of one pass over the input.", ...block("pub(super) struct Parser<'a>", fields)],
    block("impl<'a> Parser<'a>", separated([maker, ...methods])),
    ...rules.conversions.functions,
    ...engine.conversions.functions,
    [DRIVER.trimEnd()],
    [ENGINE.trimEnd()],
    [...constants, ...sets],
    ...functions,
    ...classes,
  ]);
}

function printState(engine: Printers, rules: Printers): [fields: Code, maker: Code] {
  const { program, names } = engine.module;
  const state = [...new Set([...program.state, program.height, program.matchEnd])];
  const printersOf = ({ type }: Variable): Printers =>
    type.kind === "list" || type.kind === "support" ? rules : engine;
  const typed = (it: Variable): string => `${names.of(it)}: ${printersOf(it).types.of(it.type)}`;
  const own = ["input: &'a str", "max_stack: usize"];
  const initials = state.map((it): [string, string] => {
    const initial = it.initial && new FunctionPrinter(printersOf(it)).expressions.code(it.initial);
    return [names.of(it), initial?.replaceAll("self.input", "input") ?? names.of(it)];
  });
  const fixed: [string, string][] = [
    ["input", "input"],
    ["max_stack", "max_stack"],
    ["stack_base", "stack_address()"],
  ];
  return [
    [...own, "stack_base: usize", ...state.map(typed)].map((it) => `${it},`),
    block(listed("fn new(", [...own, ...Object.values(program.arguments).map(typed)], ") -> Self"), [
      struct("Parser", [...fixed, ...initials]),
    ]),
  ];
}

function printSet(set: CharSet): string {
  return listed(
    "CharSet::new(&[",
    set.map(([first, last]) => `(${charCode(first)}, ${charCode(last)})`),
    "])",
  );
}

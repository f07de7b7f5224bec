import type { CharSet } from "@tbnf/core";
import { braced, type Code, indent, isText, lineComment, listed, Routine, separated, VOID } from "@tbnf/native";
import CONTAINERS from "../support/containers.cpp?raw";
import DRIVER from "../support/driver.cpp?raw";
import ENGINE from "../support/engine.cpp?raw";
import PRAGMAS from "../support/pragmas.hpp?raw";
import { siteOf } from "./borrows.ts";
import { Conversions } from "./conversions.ts";
import { FunctionPrinter } from "./functions.ts";
import { handlesOf } from "./handles.ts";
import { entryHead, includeOfExterns } from "./header.ts";
import { fileOf, includes, linesOf, type Module, namespaced } from "./module.ts";
import { stemOf } from "./names.ts";
import { TypePrinter } from "./types.ts";

const struct = (head: string, members: readonly Code[]): Code => [
  `struct ${head} {`,
  ...indent(separated(members)),
  "};",
];

/** The rules come first among the functions, and then the engine. */
export function writeSource(module: Module): string {
  const { program, names, settings } = module;
  const conversions = {
    rules: new Conversions(new TypePrinter(module, "rules")),
    engine: new Conversions(new TypePrinter(module, "engine")),
  };
  const { types } = conversions.engine;
  const sets = new Set<CharSet>();
  const outside = new FunctionPrinter(new Routine("initialize", VOID), conversions.engine, sets);

  const printed = [...program.routines, ...[...program.classes.values()].flat()].map((routine) => {
    const { returns, signature, body } = new FunctionPrinter(routine, conversions[siteOf(routine)], sets).print();
    const { owner } = routine;
    const prefix = owner === null ? "" : `${owner === "parser" ? "Parser" : names.of(owner)}::`;
    const lead = routine === program.driver.quoteJson ? "[[maybe_unused]] " : "";
    const definition = [
      ...lineComment(routine.comment),
      ...braced(`${returns} ${prefix}${names.of(routine)}${signature}`, body),
    ];
    return { owner, declaration: `${lead}${returns} ${names.of(routine)}${signature};`, definition };
  });
  const declarationsOf = (owner: Routine["owner"]): Code =>
    printed.filter((it) => it.owner === owner).map((it) => it.declaration);

  const constants = program.constants.map((it) => {
    const type = isText(it.type) || it.type.kind === "word" ? "std::string_view" : types.of(it.type);
    return `constexpr ${type} ${names.of(it)} = ${it.initial && outside.as(it.initial)};`;
  });
  const classes = Array.from(program.classes.keys(), (it) => [
    ...lineComment(it.comment),
    ...struct(`${names.of(it)} : Counted`, [
      it.fields.map((field) => `${types.of(field.type)} ${names.of(field)};`),
      declarationsOf(it),
    ]),
  ]);
  const state = [...new Set([...Object.values(program.arguments), program.matchEnd, ...program.state])].map(
    (it) => `${types.of(it.type)} ${names.of(it)}${it.initial ? ` = ${outside.as(it.initial)}` : ""};`,
  );
  const converters = Object.values(conversions).flatMap(({ functions }) => functions);
  const engine = [
    linesOf(ENGINE),
    constants,
    Array.from(sets, (it) => listed(`constexpr CharSet ${names.of(it)}({`, it.flat().map(String), "});")),
    Array.from(program.classes.keys(), (it) => `struct ${names.of(it)};`),
    [...declarationsOf(null), ...converters.map(({ head }) => `[[maybe_unused]] ${head};`)],
    ...classes,
    ["// Ends a pass, however deep it is.", ...struct("Halt", [["Ref<Failure> failure;"]])],
    ["// One pass over the input.", ...struct("Parser : Reader", [state, declarationsOf("parser")])],
    ...printed.map(({ definition }) => definition),
    ...converters.map(({ head, body }) => braced(head, body)),
    braced("std::shared_ptr<Context> new_context()", [
      `return ${module.hasContext ? "std::shared_ptr<Context>(new Context())" : "nullptr"};`,
    ]),
    linesOf(DRIVER),
  ];
  const entries = [...names.entries].flatMap(([entry, all]) =>
    all.map((name) =>
      braced(entryHead(entry, name, new TypePrinter(module, "header")), [
        `return engine::run(text, options, &engine::Parser::${names.of(entry.routine)});`,
      ]),
    ),
  );
  return fileOf(module, [
    linesOf(PRAGMAS),
    [`#include "${stemOf(settings)}.hpp"`],
    includes("algorithm charconv cstdlib cstring exception iterator limits memory"),
    program.externs.length > 0 ? includeOfExterns(module) : [],
    namespaced(names.namespace, [
      linesOf(CONTAINERS),
      namespaced("", [namespaced("engine", engine)]),
      ...handlesOf(module).map(({ definitions }) => definitions),
      ...entries,
    ]),
  ]);
}

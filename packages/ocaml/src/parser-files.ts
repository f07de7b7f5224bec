import { generatedNotice, NEVER, type OutputFile } from "@tbnf/codegen";
import {
  CONTEXT,
  type Code,
  type Entry,
  type Program,
  Scope,
  separated,
  type TargetContext,
  type Variable,
} from "@tbnf/native";
import { type Printed, primary } from "@tbnf/native/nominal";
import DRIVER from "../support/driver.ml?raw";
import ENGINE from "../support/engine.ml?raw";
import ERROR from "../support/error.ml?raw";
import INPUT from "../support/input.ml?raw";
import { printClasses, printDefinitions, recordType } from "./definitions.ts";
import { safeDepthOf } from "./depth.ts";
import { printAs } from "./expressions.ts";
import { InitialPrinter } from "./functions.ts";
import { ParserModule } from "./module.ts";
import { capitalized, snake, stemOf } from "./names.ts";
import { KEYWORDS } from "./reserved.ts";
import { applied, comment, documented, enclosed, fileOf, indented, record } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

export const EXTERNS_NOTE = "It needs the externs";

const DEFAULT_MAX_DEPTH = 10_000;

/**
 * Records share the names of fields, as variants do of constructors (30), and not every parser reads each field of the
 * engine (69). A type without values makes the cases that hold it unreachable (56).
 */
export function headerOf({ program, settings }: TargetContext, { needed, variants }: TypePrinter): Code {
  const hasEmptyType =
    needed.has("never") || program.definitions.some((it) => it.kind === "union" && variants.casesOf(it).length === 0);
  return separated([comment(generatedNotice(settings.path)), [`[@@@warning "-30${hasEmptyType ? "-56" : ""}-69"]`]]);
}

export function needsExterns({ externs, usesContext }: Program, { names }: TypePrinter): boolean {
  return usesContext || names.externTypes.size > 0 || externs.some((it) => !names.extern(it).includes("."));
}

/** The externs need the types, and the parser needs the externs. So if there are any, the types are a module of their own. */
export function writeParserFiles(context: TargetContext, types: TypePrinter): OutputFile[] {
  const { program, settings } = context;
  const { externs } = types.names;
  const stem = stemOf(settings);
  const [engine, signature] = [printImplementation(program, types), printSignature(program, types)];
  // The skeleton may name types that the parser does not.
  for (const it of program.externs) if ("type" in it.signature) types.of(it.signature.type);
  const { code: definitions, hasFunctor } = printDefinitions(program, types);
  const file = (path: string, ...sections: Code[]): OutputFile => ({
    path,
    text: fileOf([headerOf(context, types), ...sections]),
  });
  if (!needsExterns(program, types))
    return [file(`${stem}.ml`, definitions, ...engine), file(`${stem}.mli`, definitions, ...signature)];
  const own = `${capitalized(stem)}_types`;
  const includes = [`include ${own}`, ...(hasFunctor ? [`include ${own}.Make (${externs}.Types)`] : [])];
  return [
    file(`${stem}.ml`, comment(`${EXTERNS_NOTE}, which are the module ${externs}.`), includes, ...engine),
    file(`${stem}.mli`, enclosed("include module type of struct", includes), ...signature),
    file(`${stem}_types.ml`, definitions),
  ];
}

function printImplementation(program: Program, types: TypePrinter): Code[] {
  const module = new ParserModule(program, types);
  const { names } = types;
  const { usesContext } = program;
  const state = [...new Set([...program.state, program.matchEnd])];
  const typeOf = ({ type }: Variable): string =>
    types.of(type.kind === "list" ? { kind: "vector", item: type.item } : type);
  const fields = state.map((it) => `${it.isAssigned ? "mutable " : ""}${names.of(it)} : ${typeOf(it)}`);
  const initialOf = (it: Variable): Printed =>
    it.type.kind === "list"
      ? applied("Vec.create")
      : it.initial
        ? printAs(it.initial, it.type, printer)
        : primary(names.of(it));
  const printer = new InitialPrinter(module);
  const values = state.map((it) => [names.of(it), initialOf(it)] as const);
  const given = Object.values(program.arguments).map((it) => names.of(it));
  // In the module `Rule`, such a name would hide the function that a later one stands for.
  for (const name of rulesOf(program).values()) if (name.startsWith("enter_")) module.toplevel.scope.fresh(name);
  const enter = ({ routine }: Entry): string => module.routine(routine, routine.name, true);
  const rules = Array.from(rulesOf(program), ([it, name]) => `let ${name} = ${enter(it)}`);
  const start = program.entries.flatMap((it) => (it.isStart ? [`let start_rule = ${enter(it)}`] : []));
  const options = `?source ?max_depth${usesContext ? " ?context" : ""}`;
  return [
    ["module Parse_error = struct", ERROR.trimEnd(), "end"],
    [ENGINE.trimEnd()],
    ...printClasses(program, types),
    [
      "(* The state of one pass over the input. *)",
      `type parse_state = ${recordType(["text : string", "length : int", ...fields])}`,
    ],
    [`exception Halt of ${names.of(program.failure)}`],
    [INPUT.trimEnd()],
    ...module.toplevel.print(),
    [
      `let new_state text ${given.join(" ")} : parse_state =`,
      ...indented([record([["text", primary("text")], ["length", printer.state("length")], ...values])[0]]),
    ],
    [`let create_context ${usesContext ? `= ${names.externs}.create_context` : "() = ()"}`],
    enclosed("module Rule = struct", separated([["type 'a t = parse_state -> 'a"], rules])),
    [...start, `let default_max_depth = ${Math.min(DEFAULT_MAX_DEPTH, safeDepthOf(program))}`],
    [DRIVER.trimEnd()],
    [
      `let parse_prefix ${options} rule text = run ~is_partial:true ${options} rule text`,
      `let parse_rule ${options} rule text = Result.map fst (run ~is_partial:false ${options} rule text)`,
      `let parse ${options} text = parse_rule ${options} start_rule text`,
    ],
  ];
}

function rulesOf({ entries }: Program): Map<Entry, string> {
  const exported = entries.filter(({ rule }) => rule.exported).map((entry) => ({ name: entry.rule.name, entry }));
  return new Map(Array.from(new Scope(KEYWORDS).nameAll(exported, snake), ([{ entry }, name]) => [entry, name]));
}

function printSignature(program: Program, types: TypePrinter): Code[] {
  const start = types.of(program.entries.find(({ isStart }) => isStart)?.type ?? NEVER);
  const rules = Array.from(rulesOf(program), ([{ type, rule }, name]) => [
    documented(`val ${name} : ${types.of(type)} t`, rule.doc),
  ]);
  const context = program.usesContext ? ` ?context:${types.of(CONTEXT)} ->` : "";
  const options = `?source:string -> ?max_depth:int ->${context}`;
  return [
    ["(** What is wrong with an input, and where. *)", "module Parse_error : sig", ERROR.trimEnd(), "end"],
    [
      "(** The exported rules, from which a parse can start. *)",
      ...enclosed("module Rule : sig", separated([["type 'a t"], ...rules])),
    ],
    [`val start_rule : ${start} Rule.t`],
    [
      "(** How deeply the calls of rules may nest, unless [max_depth] is given. It needs at most 4 MB of stack. *)",
      "val default_max_depth : int",
    ],
    [
      "(** The value of a text, from the start rule. [source] names the text in errors. Threads can parse at once.",
      "    @raise Invalid_argument if the text has 1 GiB or more. *)",
      `val parse : ${options} string -> (${start}, Parse_error.t) result`,
    ],
    [
      "(** As [parse], from any rule. *)",
      `val parse_rule : ${options} 'a Rule.t -> string -> ('a, Parse_error.t) result`,
    ],
    [
      "(** Lets input be left over, and also gives the offset at which the match ends. *)",
      `val parse_prefix : ${options} 'a Rule.t -> string -> ('a * int, Parse_error.t) result`,
    ],
  ];
}

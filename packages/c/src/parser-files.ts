import {
  assign,
  braced,
  type Code,
  type Entry,
  expression,
  indent,
  listed,
  type Routine,
  type TargetContext,
  VOID,
} from "@tbnf/native";
import { Conversions } from "./conversions.ts";
import { Definitions, linksFirst } from "./definitions.ts";
import { Externs } from "./externs.ts";
import { FunctionPrinter, type Shared } from "./functions.ts";
import { Helpers } from "./helpers.ts";
import { Lifetimes } from "./lifetimes.ts";
import { Names, stemOf } from "./names.ts";
import { headerFile, included, sourceFile, supportCode } from "./support.ts";
import { declared, TypePrinter } from "./types.ts";

export const EXTERNS_NOTE = "// The externs, which another file defines.";

export interface Parser extends Shared {
  readonly definitions: Definitions;
  readonly header: string;
  readonly source: string;
}

/** The header has the types that the rules turn out to use, so it is printed last. */
export function printParser(context: TargetContext): Parser {
  const { program, settings, analysis } = context;
  const names = new Names(context);
  const types = new TypePrinter(names);
  const [helpers, definitions] = [new Helpers(types), new Definitions(types, program)];
  const externs = new Externs(program, types, helpers);
  const conversions = new Conversions(types, definitions, helpers, externs);
  const lifetimes = new Lifetimes(program, !analysis.grammar.lexer);
  const shared: Shared = { program, types, helpers, externs, conversions, lifetimes };
  const { prefix } = names;

  const all = [...program.routines, ...[...program.classes.values()].flat()];
  const routines = all.map((it) => ({ it, code: new FunctionPrinter(shared, !it.isOfGrammar).routine(it) }));
  const functionsOf = (wanted: boolean): Code[] =>
    routines.filter(({ it }) => it.isOfGrammar === wanted).map(({ code }) => code[1]);
  const constants = program.constants.map(
    (it) => `#define ${names.of(it)} (${new FunctionPrinter(shared, true).as(it.initial ?? expression(0), it.type)})`,
  );
  const start = printStart(shared);
  const entries = program.entries.flatMap((it) =>
    [it.isStart && names.fixed("parse"), names.entries.get(it)?.parse].flatMap((name) =>
      name ? [printEntry(name, it, types)] : [],
    ),
  );
  const [state, links] = linksFirst([...new Set([...program.state, program.matchEnd])]);
  const fields = state.map((it) => `${declared(types.of(it.type), names.of(it))};`);
  const handles = all.filter((it) => it.access !== "private").map((it) => printMethod(it, shared));
  const structs = definitions.print([...program.classes.keys()]);
  // A vector that nothing is added to still needs its struct.
  for (const type of types.instances.values()) if (type.kind === "vector") helpers.vector(type);

  const declarations = [
    program.usesContext ? [`${newContextOf(names)};`] : [],
    ...externs.declarations(),
    Array.from(names.externTypes.values(), (it) => `${printerOf(it, names)};`),
  ].filter((it) => it.length > 0);
  const header = headerFile(
    settings,
    prefix,
    included(`stdbool stddef stdint${names.externTypes.size > 0 ? " stdio" : ""}`),
    [
      supportCode("API", prefix),
      ...structs.public,
      [
        "// Each parses `length` bytes, and stores the value unless there is an error. Its texts point into the input.",
        "// `options` and `value` may be NULL. Any number of threads may call these at once.",
        ...entries.map(([head]) => `${head};`),
      ],
      handles.length > 0
        ? ["// What the hooks can ask and do. A pointer that one gives lasts until the hook returns.", ...handles]
        : [],
      ...declarations.map((it, at) => (at === 0 ? [EXTERNS_NOTE, ...it] : it)),
    ],
  );
  const source = sourceFile(settings, [
    [`#include "${stemOf(settings)}.h"`],
    included("limits math setjmp stdlib string"),
    supportCode("ALLOCATOR", prefix),
    supportCode("MEMORY", prefix, {
      types: [
        ...structs.private,
        [
          "// How many links the state starts with, and how many bytes a list has room for at first.",
          // Most lists of a tree over tokens have one item.
          `enum { STATE_LINKS = ${links}, FIRST_ROOM = ${analysis.grammar.lexer ? 1 : 32} };`,
        ],
      ]
        .filter((it) => it.length > 0)
        .flatMap((it, at) => (at > 0 ? ["", ...it] : it)),
      state: indent(fields),
    }),
    supportCode("PRIMITIVES", prefix),
    constants,
    helpers.early.filter((it) => it.length === 1 && !it[0]?.includes("\n")).flat(),
    ...helpers.early.filter((it) => it.length > 1 || it[0]?.includes("\n")),
    [...routines.filter(({ it }) => it.access === "private").map(({ code }) => code[0]), ...helpers.prototypes],
    ...functionsOf(true),
    ...helpers.functions,
    ...functionsOf(false),
    start,
    supportCode("DRIVER", prefix),
    ...entries.map(([head, body]) => braced(head, [body])),
  ]);
  return { ...shared, definitions, header, source };
}

export function newContextOf(names: Names): string {
  return `${names.fixed("Context")} *${names.fixed("new_context")}(${names.fixed("ParseState")} *state)`;
}

export function printerOf(type: string, names: Names): string {
  return `void ${names.printerOf(type)}(const ${type} *value, FILE *out)`;
}

function printEntry(name: string, { routine, type }: Entry, types: TypePrinter): [head: string, body: string] {
  const { names } = types;
  const parameters = [
    "const char *text",
    "size_t length",
    `const ${names.fixed("ParseOptions")} *options`,
    declared(types.of(type), "*value"),
  ];
  return [
    listed(`${names.fixed("ParseResult")} ${name}(`, [parameters.join(", ")], ")", ""),
    `return run_parser(${names.of(routine)}, text, length, options, value);`,
  ];
}

function printMethod(routine: Routine, { types, helpers }: Shared): string {
  const fresh = types.names.locals();
  const object = routine.owner === "parser" ? "" : (routine.owner?.name.replace(/Handle$/, "") ?? "");
  const inputs = routine.parameters.map((it, at) => declared(types.of(it.type), fresh(at === 0 ? object : it.name)));
  return `${helpers.head(types.names.of(routine), inputs, routine.returns, `${types.names.fixed("ParseState")} *state`)};`;
}

function printStart(shared: Shared): Code {
  const { program, types, helpers } = shared;
  const starts = program.state.flatMap((it) => (it.initial ? [assign(it, it.initial)] : []));
  return helpers.function(
    "static void start_state(State *p)",
    [],
    [
      ...(program.usesContext ? [`if (!p->context) p->context = ${types.names.fixed("new_context")}(p);`] : []),
      ...new FunctionPrinter(shared, true).function(starts, VOID),
    ],
  );
}

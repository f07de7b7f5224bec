import { TOKEN } from "@tbnf/codegen";
import {
  braced,
  C_FAMILY_RESERVED,
  type Entry,
  indent,
  listed,
  Scope,
  type TargetContext,
  type Type,
} from "@tbnf/native";
import { enumeration, struct } from "./definitions.ts";
import { CASES, INTEGER_TYPE, REAL_TYPE, stemOf } from "./names.ts";
import type { Parser } from "./parser-files.ts";
import { Shapes } from "./shapes.ts";
import { headerFile, included, sourceFile, supportCode } from "./support.ts";
import { declared } from "./types.ts";

/** The header, and the source. */
export function writeWalk({ program, settings }: TargetContext, parser: Parser): [string, string] {
  const { types } = parser;
  const { names } = types;
  const [shapes, members, stem] = [new Shapes(parser), new Scope(C_FAMILY_RESERVED), stemOf(settings)];
  const records = [...types.instances.values()].filter((it) => types.isRecord(it) && !types.isWrapper(it.definition));
  const nodes = new Map(
    [TOKEN, ...records].map((type) => {
      const [name, words] = [types.struct(type), types.wordsFor(type)];
      const constant = type === TOKEN ? `${names.prefix.toUpperCase()}_ANY_NODE_TOKEN` : names.macro("any node", words);
      return [
        name,
        { name, constant, member: members.fresh(CASES.snake(words)), shape: shapes.of(type, type !== TOKEN) },
      ];
    }),
  );
  const walkOf = (name: string, { type }: Entry): [string, string] => {
    const rest = `${names.fixed("Visitor")} *visit, void *data, const ${names.fixed("Allocator")} *allocator`;
    const head = listed(`bool ${name}(`, [`${declared(types.of(type), "*value")}, ${rest}`], ")", "");
    return [head, `return visit_all(frame_of(${shapes.of(type)}, (char *)value), visit, data, allocator);`];
  };
  const walks = program.entries.flatMap((it) =>
    [it.isStart && names.fixed("walk"), names.entries.get(it)?.walk].flatMap((name) =>
      name ? [walkOf(name, it)] : [],
    ),
  );
  const [all, node] = [[...nodes.values()], names.fixed("AnyNode")];
  const union = struct(
    "union",
    all.map(({ name, member }) => `${name} *${member};`),
    "as",
  );
  const header = headerFile(
    settings,
    `${names.prefix}_walk`,
    [`#include "${stem}.h"`],
    [
      enumeration(`${node}Kind`, all),
      struct(`typedef struct ${node}`, [`${node}Kind kind;`, ...union], node),
      supportCode("WALK_API", names.prefix),
      ["// Each walks the value that the parse function of its rule has stored.", ...walks.map(([head]) => `${head};`)],
    ],
  );
  const tables = shapes.print((type) => nodes.get(types.struct(type))?.constant);
  const source = sourceFile(settings, [
    [`#include "${stem}_walk.h"`],
    included("stdlib string"),
    supportCode("ALLOCATOR", names.prefix),
    supportCode("SHAPES", names.prefix, { shapes: tables }),
    [
      listed(
        "static const int NODE_SHAPES[] = {",
        all.map(({ shape }) => `${shape}`),
        "};",
      ),
    ],
    supportCode("WALK", names.prefix),
    ...walks.map(([head, body]) => braced(head, [body])),
  ]);
  return [header, source];
}

export function writeMain({ program, settings }: TargetContext, parser: Parser): string {
  const { types } = parser;
  const { prefix } = types.names;
  const shapes = new Shapes(parser);
  const start = program.entries.find(({ isStart }) => isStart)?.type ?? TOKEN;
  const number = shapes.of(start);
  const tables = shapes.print();
  const cases = shapes.rows.flatMap(({ type }, at) => {
    const statement = leafPrinterOf(type, parser);
    return statement ? [`case ${at}:`, ...indent([statement, "break;"])] : [];
  });
  const other = ["default:", ...indent(['fputs("null", stdout);'])];
  return sourceFile(settings, [
    [`#include "${stemOf(settings)}.h"`],
    included("errno math stdio stdlib string"),
    ["#if defined(__unix__) || defined(__APPLE__)", ...included("sys/resource"), "#endif"],
    supportCode("ALLOCATOR", prefix),
    supportCode("SHAPES", prefix, { shapes: tables }),
    [`typedef ${declared(types.of(start), "Start")};`, `enum { START_SHAPE = ${number} };`],
    supportCode("MAIN", prefix, {
      leaves: braced("static void print_leaf(int shape, const void *at)", [
        // Not every grammar has every kind of leaf.
        "(void)at, (void)print_text, (void)print_real;",
        ...["switch (shape) {", ...cases, ...other, "}"],
      ]),
    }),
  ]);
}

function leafPrinterOf(type: Type, { types }: Parser): string | null {
  const name = types.of(type);
  const value = `*(${declared(name, "const *")})at`;
  if (type.kind === "optional") return null;
  if (types.isText(type)) return `print_text(${value});`;
  if (name === "bool") return `fputs(${value} ? "true" : "false", stdout);`;
  if (REAL_TYPE.test(name)) return `print_real(${value}, ${name === "float"});`;
  if (INTEGER_TYPE.test(name))
    return /^(u|size)/.test(name) ? `printf("%ju", (uintmax_t)${value});` : `printf("%jd", (intmax_t)${value});`;
  const isExtern = [...types.names.externTypes.values()].includes(types.struct(type));
  return isExtern
    ? `if (${value}) ${types.names.printerOf(types.struct(type))}(${value}, stdout);\nelse fputs("null", stdout);`
    : null;
}

import { type Code, listed, separated, type TargetContext } from "@tbnf/native";
import MAIN from "../support/main.py?raw";
import WALK from "../support/walk.py?raw";
import { importOf, moduleNameOf, type Names } from "./names.ts";
import { headerOf } from "./parser-module.ts";
import { quote, unionOf } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

export function writeMain(context: TargetContext, names: Names): string {
  const types = new TypePrinter(names, "grammar.", "");
  const shapes = context.program.definitions.flatMap((it) =>
    it.kind === "record"
      ? [
          `${types.definition(it)}: ${listed(
            `(${it.tag === null ? "None" : quote(it.tag)}, [`,
            it.fields.map(({ name }) => quote(name)),
            "])",
          )}`,
        ]
      : [],
  );
  const table = [
    listed("SHAPES: dict[type, tuple[str | None, list[str]]] = {", shapes, "}"),
    '"""For each class, its `$type` and its fields as the grammar names them."""',
  ];
  return moduleOf(context, ["dataclasses", "json", "math", "pathlib", "signal", "sys", "typing"], table, MAIN);
}

export function writeWalk(context: TargetContext, names: Names): string {
  const types = new TypePrinter(names, "grammar.", "");
  const records = context.program.definitions.filter(({ kind }) => kind === "record");
  const members = records.map((it) => {
    const args = it.typeParameters.map(() => "typing.Any").join(", ");
    return types.definition(it) + (args && `[${args}]`);
  });
  const classes = ["grammar.Token", ...records.map((it) => types.definition(it))];
  const table = [
    `Node: typing.TypeAlias = ${unionOf(["grammar.Token", ...members])}`,
    listed("_NODE_TYPES: frozenset[type] = frozenset([", classes, "])"),
  ];
  return moduleOf(context, ["dataclasses", "typing"], table, WALK);
}

function moduleOf(context: TargetContext, imports: readonly string[], table: Code, support: string): string {
  const { settings } = context;
  const head = [
    headerOf(context),
    imports.map((it) => `import ${it}`),
    [importOf(moduleNameOf(settings), "grammar", settings)],
    table,
  ];
  return `${separated(head).join("\n")}\n\n\n${support}`;
}

import { POSITION, TOKEN } from "@tbnf/codegen";
import { braced, builtInFieldsOf, separated, type TargetContext, type Type } from "@tbnf/native";
import COMPONENTS from "../support/Components.java?raw";
import MAIN from "../support/Main.java?raw";
import WALK from "../support/Walk.java?raw";
import type { Names } from "./names.ts";
import { compilationUnit, membersOf, noticeOf } from "./source-file.ts";
import { javadoc, quote } from "./syntax.ts";

// Both read the components of records by reflection, so neither grows with the grammar's types.

export const walkClassOf = (names: Names): string => `${names.parser}Walk`;

function standInsOf(names: Names): (name: string) => string | undefined {
  const own = ["Pass", "Tuple", "Wrapper"].map((it) => [it, names.private(it)] as const);
  const nested = new Map(
    [...own, ["Token", names.token]].map(([it, name]) => [`Grammar${it}`, `${names.parser}.${name}`]),
  );
  return (name) => (name === "Grammar" ? names.parser : nested.get(name));
}

export function writeWalk({ settings }: TargetContext, names: Names): string {
  const name = walkClassOf(names);
  const members = separated([
    [`private ${name}() {}`],
    ...[WALK, COMPONENTS].map((it) => membersOf(it, standInsOf(names))),
  ]);
  const about = "Traverses a tree of any depth. Its nodes are the records of the grammar, and tokens.";
  return compilationUnit(settings, noticeOf(settings), [
    ...javadoc(about),
    ...braced(`public final class ${name}`, members),
  ]);
}

export function writeMain({ settings }: TargetContext, names: Names): string {
  const shapeOf = (name: string, tag: string | null, keys: readonly string[]): string =>
    `${[name, tag === null ? "" : JSON.stringify(tag), ...keys.map((it) => JSON.stringify(it))].join("\t")}\n`;
  const keysOf = (type: Type): string[] => builtInFieldsOf(type).map((it) => it.name);
  const shapes = [
    shapeOf("Position", null, keysOf(POSITION)),
    shapeOf(names.token, null, keysOf(TOKEN)),
    ...Array.from(names.definitions).flatMap(([it, name]) =>
      it.kind === "record"
        ? shapeOf(
            name,
            it.tag,
            it.fields.map((field) => field.name),
          )
        : [],
    ),
  ];
  const standIns = standInsOf(names);
  const spell = (name: string): string | undefined => (name === "TABLE" ? quote(shapes, "String") : standIns(name));
  const members = separated([membersOf(MAIN, spell), membersOf(COMPONENTS, spell)]);
  return compilationUnit(settings, noticeOf(settings), braced("public final class Main", members));
}

import type { TypeDefinition } from "@tbnf/codegen";
import { separated, type TargetContext } from "@tbnf/native";
import { fieldsOf } from "@tbnf/native/nominal";
import MAIN from "../support/main.go?raw";
import WALK from "../support/walk.go?raw";
import { emptyMethods } from "./definitions.ts";
import { IMPORTS } from "./reserved.ts";
import { contentOf, sourceFile } from "./source-file.ts";
import { bracketed, quote, tabbed } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** The records that the grammar has, and the structs that only give a name to a value. */
function structsOf(types: TypePrinter): Record<"records" | "wrappers", TypeDefinition[]> {
  const all = [...types.names.definitions.keys()];
  return {
    records: all.filter((it) => it.kind === "record" && !types.isWrapper(it)),
    wrappers: all.filter((it) => types.isWrapper(it)),
  };
}

/** The parser must have been printed, so that its tuples are known. */
export function writeWalk({ settings }: TargetContext, types: TypePrinter): string {
  const { records, wrappers } = structsOf(types);
  const tuples = Array.from(types.tuples, (length) => bracketed(`Tuple${length}`, Array<string>(length).fill("_")));
  const holders = [...wrappers.map((it) => `*${types.heading(it)}`), ...tuples];
  return sourceFile(settings, IMPORTS.walk, [
    contentOf(WALK),
    emptyMethods(records.map((it) => `func (*${types.heading(it)}) _node()`)),
    emptyMethods(holders.map((it) => `func (${it}) _holder()`)),
  ]);
}

export function writeMain({ settings }: TargetContext, types: TypePrinter): string {
  const { records, wrappers } = structsOf(types);
  const shape = (name: string | undefined, parts: string): string => `${quote(name ?? "")}: {${parts}},`;
  const shapes = [
    ...records.map((it) => {
      const tag = it.kind === "record" && it.tag !== null ? `"$type":${JSON.stringify(it.tag)}` : "";
      const keys = fieldsOf(it).map(({ name }) => quote(name));
      return shape(types.names.definitions.get(it), `${quote(`{${tag}`)}, "}", []string{${keys.join(", ")}}`);
    }),
    ...wrappers.map((it) => shape(types.names.definitions.get(it), "")),
    ...Array.from(types.tuples, (length) => shape(`Tuple${length}`, '"[", "]", nil')),
  ];
  // With a blank line between them, `gofmt` aligns none.
  const table = ["var _shapes = map[string]_Shape{", ...tabbed(separated(shapes.map((it) => [it]))), "}"];
  return sourceFile(settings, IMPORTS.main, [
    contentOf(MAIN),
    shapes.length > 0 ? table : ["var _shapes map[string]_Shape"],
  ]);
}

import { generatedNotice, type Settings } from "@tbnf/codegen";
import { type Code, lineComment, separated } from "@tbnf/native";
import ALLOCATOR from "../support/allocator.c?raw";
import API from "../support/api.h?raw";
import DRIVER from "../support/driver.c?raw";
import MAIN from "../support/main.c?raw";
import MEMORY from "../support/memory.c?raw";
import PRIMITIVES from "../support/primitives.c?raw";
import SHAPES from "../support/shapes.c?raw";
import WALK from "../support/walk.c?raw";
import WALK_API from "../support/walk.h?raw";

const SUPPORT = { ALLOCATOR, API, DRIVER, MAIN, MEMORY, PRIMITIVES, SHAPES, WALK, WALK_API };

const found = (sources: readonly string[], pattern: RegExp): string[] => sources.join("\n").match(pattern) ?? [];

/** What the support code gives the prefix to. It is written with `tbnf_` and `TBNF_`. */
export const PUBLIC_NAMES: readonly string[] = found(Object.values(SUPPORT), /\btbnf_\w+/gi);

/** The functions and macros of the parser's file that have no prefix, and its types and constants. */
export const PRIVATE_NAMES: readonly string[] = found(
  [ALLOCATOR, MEMORY, PRIMITIVES, DRIVER].map((it) => it.replace(/\/\/.*/g, "")),
  /\b[a-z]\w*(?=\()|\b[A-Z]\w*/g,
);

/** The functions of `walk` and `main`, which include the header. */
export const COMPANION_NAMES: readonly string[] = found([MAIN, SHAPES, WALK], /(?<=^static .*)\b\w+(?=\()/gm);

export const withPrefix = (text: string, prefix: string): string =>
  text.replace(/\b(tbnf|TBNF)_/g, (it) => `${it === "tbnf_" ? prefix : prefix.toUpperCase()}_`);

/** A file of the support code, in which each line `// @name` gives way to that section. */
export function supportCode(file: keyof typeof SUPPORT, prefix: string, sections: Record<string, Code> = {}): Code {
  return withPrefix(SUPPORT[file], prefix)
    .trimEnd()
    .split(/\r?\n/)
    .flatMap((line) => sections[/^ *\/\/ @(\w+)$/.exec(line)?.[1] ?? ""] ?? [line]);
}

export const included = (headers: string): Code => headers.split(" ").map((it) => `#include <${it}.h>`);

export function sourceFile({ path }: Settings, sections: readonly Code[]): string {
  return `${separated([lineComment(generatedNotice(path).replace(/[\r\n]/g, " ")), ...sections]).join("\n")}\n`;
}

/** One that C++ can include too. */
export function headerFile(settings: Settings, name: string, includes: Code, sections: readonly Code[]): string {
  const inCpp = (line: string): Code => ["#ifdef __cplusplus", line, "#endif"];
  const guard = `TBNF_${name.toUpperCase()}_H`;
  const head = [`#ifndef ${guard}`, `#define ${guard}`];
  return sourceFile(settings, [head, includes, inCpp('extern "C" {'), ...sections, inCpp("}"), ["#endif"]]);
}

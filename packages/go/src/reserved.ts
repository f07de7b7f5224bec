import { words } from "@tbnf/native";
import DRIVER from "../support/driver.go?raw";
import MAIN from "../support/main.go?raw";
import WALK from "../support/walk.go?raw";

export const KEYWORDS: ReadonlySet<string> = new Set(
  words(`break case chan const continue default defer else fallthrough for func go goto if import interface map package
    range return select struct switch type var`),
);

export const NUMBER_TYPES: ReadonlySet<string> = new Set(
  words("byte float32 float64 int int8 int16 int32 int64 rune uint uint8 uint16 uint32 uint64"),
);

export const PREDECLARED_TYPES: ReadonlySet<string> = new Set([
  ...NUMBER_TYPES,
  ...words("any bool complex64 complex128 error string uintptr"),
]);

export const IMPORTS: Readonly<Record<"parser" | "walk" | "main", readonly string[]>> = {
  parser: words("errors fmt math runtime/debug slices strconv strings sync unicode/utf8"),
  walk: ["reflect"],
  main: words("encoding/json fmt io os reflect slices strings unicode/utf8"),
};

/** What no name in the package may hide. */
export const RESERVED: ReadonlySet<string> = new Set([
  ...KEYWORDS,
  ...PREDECLARED_TYPES,
  ...words(`append cap clear close comparable complex copy delete false imag init iota len main make max min new nil
    panic print println real recover true`),
  ...Object.values(IMPORTS).flatMap((paths) => paths.map((it) => it.replace(/.*\//, ""))),
]);

/** What the support code exports. */
export const PUBLIC_NAMES: readonly string[] = words(`ChannelToken Children CodeSyntax CodeTooDeep Context
  DefaultMaxDepth ErrorCode LexerHandle Never Node OpenMark PanicError Parse ParseError ParseOptions ParserHandle
  Position Token Walk`);

/** What it keeps to itself, and what the generator writes for it. */
export const SUPPORT_NAMES: ReadonlySet<string> = new Set([
  ...((DRIVER + MAIN + WALK).match(/(?<=^(?:func|type|var|const) )_\w+/gm) ?? []),
  ...words("_Context _Parser _newParser _shapes"),
]);

export const PASS_MEMBERS: readonly string[] = words("pointAt slice startsWith text unitAt");

export const isIdentifier = (text: string): boolean =>
  /^\p{L}[\p{L}\p{Nd}_]*$/u.test(text) && !/[^\0-\uffff]/u.test(text) && !KEYWORDS.has(text);

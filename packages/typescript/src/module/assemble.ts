import type { Settings } from "@tbnf/codegen";
import { generatedNotice } from "@tbnf/codegen";
import { reachableFrom } from "@tbnf/core";
import { RUNTIME_SOURCES } from "@tbnf/runtime/sources";
import type { Statement } from "../context.ts";
import { withUserNamesWinning } from "./hygiene.ts";
import { runtimeDeclarations } from "./runtime.ts";
import { type ScannedStatement, scan } from "./scan.ts";
import { lineComment } from "./syntax.ts";

const DOCUMENTED = [
  "ParseError",
  "locate",
  "ExternResult",
  "ParseOptions",
  "ParseResult",
  "Parser",
  "Position",
  "Token",
  "TraceEvent",
];

export interface ModuleParts {
  /** Imports and types: what comes before the runtime. */
  readonly head: readonly Statement[];
  readonly body: readonly Statement[];
  /** Runtime declarations that the module exports as its own, if it uses them. */
  readonly reexports?: readonly string[];
  /** Runtime sources that it may draw on, besides those of parsers. */
  readonly moreRuntime?: readonly string[];
}

/** The text of a module: what it exports, what that uses, and nothing else. */
export function assembleModule(parts: ModuleParts, settings: Pick<Settings, "path" | "runtime">): string {
  const head = scan(parts.head);
  const body = scan(parts.body);
  const used = inUse([...head, ...body]);
  const declared = new Set([...used].flatMap(({ declares }) => declares.map(([name]) => name)));
  const wanted = [...used].flatMap(globalNamesIn).filter((name) => !declared.has(name));
  const isImported = (name: string): boolean => settings.runtime === "import" && DOCUMENTED.includes(name);
  const runtime = runtimeDeclarations([...RUNTIME_SOURCES, ...(parts.moreRuntime ?? [])], wanted, isImported);
  const isReexported = (name: string): boolean => parts.reexports?.includes(name) ?? false;
  const imported = runtime.filter(({ name }) => isImported(name));
  const reexported = imported.filter(({ name }) => isReexported(name));
  const list = (names: typeof runtime): string =>
    names.map(({ name, isType }) => (isType ? `type ${name}` : name)).join(", ");
  const inlined = runtime
    .filter(({ name }) => !isImported(name))
    .map(({ name, comment, code }) => `${comment}${isReexported(name) ? "export " : ""}${code}`);
  const sections = [
    scan(imported.length > 0 ? [`import { ${list(imported)} } from "tbnf/runtime";`] : []),
    head.filter((statement) => used.has(statement)),
    scan(inlined),
    body.filter((statement) => used.has(statement)),
    scan(reexported.length > 0 ? [`export { ${list(reexported)} };`] : []),
  ];
  const texts = withUserNamesWinning(sections.flat());
  return `${lineComment(generatedNotice(settings.path)).join("\n")}\n\n${join(texts)}\n`;
}

function globalNamesIn({ mentions }: ScannedStatement): string[] {
  return [...new Set(mentions.filter(({ isLocal }) => !isLocal).map(({ name }) => name))];
}

function inUse(statements: readonly ScannedStatement[]): Set<ScannedStatement> {
  const declarers = new Map<string, ScannedStatement[]>();
  for (const statement of statements) {
    for (const [name] of statement.declares) declarers.set(name, [...(declarers.get(name) ?? []), statement]);
  }
  const roots = statements.filter(({ isExported, declares }) => isExported || declares.length === 0);
  return reachableFrom(roots, (statement) => globalNamesIn(statement).flatMap((name) => declarers.get(name) ?? []));
}

/** One-line statements stand together; any other has a blank line on both sides. */
function join(statements: readonly string[]): string {
  const texts = statements.map((text) => text.trim());
  const kindOf = (text = "\n"): string | null => (text.includes("\n") ? null : text.slice(0, 3));
  return texts
    .map(
      (text, index) =>
        (index === 0 ? "" : kindOf(text) && kindOf(text) === kindOf(texts[index - 1]) ? "\n" : "\n\n") + text,
    )
    .join("");
}

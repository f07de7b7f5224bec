import { reachableFrom } from "@tbnf/core";
import { generatedNotice } from "../../notice.ts";
import type { Settings } from "../../options.ts";
import type { Statement } from "../context.ts";
import { withUserNamesWinning } from "./hygiene.ts";
import { PARSER_RUNTIME, runtimeDeclarations } from "./runtime.ts";
import { type ScannedStatement, scan } from "./scan.ts";
import { lineComment } from "./syntax.ts";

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
  const sources = [...PARSER_RUNTIME, ...(parts.moreRuntime ?? [])];
  const inlined = runtimeDeclarations(sources, wanted, true);
  const reexports = (parts.reexports ?? []).filter((name) => inlined.some((it) => it.name === name));

  const [usedHead = [], usedBody = []] = [head, body].map((section) =>
    section.filter((statement) => used.has(statement)),
  );
  let sections: ScannedStatement[][];
  if (settings.runtime === "inline") {
    const runtime = inlined.map(
      ({ name, comment, code }) => `${comment}${reexports.includes(name) ? "export " : ""}${code}`,
    );
    sections = [usedHead, scan(runtime), usedBody];
  } else {
    const list = (names: readonly string[]): string =>
      runtimeDeclarations(sources, names, false)
        .map(({ name, isType }) => `  ${isType ? "type " : ""}${name},\n`)
        .join("");
    const imported = list([...wanted, ...reexports]);
    const imports = imported && `import {\n${imported}} from "tbnf/runtime";`;
    sections = [scan([imports]), usedHead, usedBody, scan(reexports.length ? [`export {\n${list(reexports)}};`] : [])];
  }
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

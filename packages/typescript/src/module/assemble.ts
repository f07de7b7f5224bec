import { generatedNotice, type Settings } from "@tbnf/codegen";
import { reachableFrom } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { ts } from "ts-morph";
import { Linker } from "./linker.ts";
import { declaredBy, freeNamesIn } from "./scopes.ts";
import { printEach, type TopLevel } from "./structures.ts";
import { lineComment } from "./syntax.ts";

export interface ModuleParts {
  /** Imports and types: what comes before the runtime. */
  readonly head: readonly TopLevel[];
  readonly body: readonly TopLevel[];
  /** Runtime declarations that the module exports as its own, if it uses them. */
  readonly reexports?: readonly string[];
  /** Sources that it may draw on, besides the runtime's. */
  readonly moreRuntime?: readonly string[];
}

interface ScannedStatement {
  readonly text: string;
  readonly declares: readonly string[];
  readonly mentions: readonly string[];
  readonly isExported: boolean;
}

/**
 * The text of a module that is written as TypeScript source: what it exports, what that uses, and nothing else.
 * It declares no name of the grammar's, so nothing in it can collide.
 */
export function assembleModule(parts: ModuleParts, settings: Pick<Settings, "path" | "runtime">): string {
  const [head, body] = [printEach(parts.head, scan), printEach(parts.body, scan)];
  const declarers = new Map<string, ScannedStatement[]>();
  for (const statement of [...head, ...body]) {
    for (const name of statement.declares) remembered(declarers, name, () => []).push(statement);
  }
  const roots = [...head, ...body].filter(({ isExported, declares }) => isExported || declares.length === 0);
  const used = reachableFrom(roots, ({ mentions }) => mentions.flatMap((name) => declarers.get(name) ?? []));
  const linker = new Linker(new Map(), parts.moreRuntime);
  for (const { mentions } of used) for (const name of mentions) if (!declarers.has(name)) linker.use(name);
  const { imports, declarations, exports } = linker.link(settings.runtime, parts.reexports ?? []);
  const texts = (section: readonly ScannedStatement[]): string[] =>
    section.filter((it) => used.has(it)).map(({ text }) => text);
  return moduleText([...imports, ...texts(head), ...declarations, ...texts(body), ...exports], settings.path);
}

function scan(node: ts.Statement, text: string): ScannedStatement {
  const modifiers = (ts.canHaveModifiers(node) && ts.getModifiers(node)) || [];
  return {
    text,
    declares: declaredBy(node).map(([name]) => name),
    mentions: [...new Set(freeNamesIn(node).map(({ name }) => name))],
    isExported: modifiers.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword),
  };
}

/** One-line statements stand together; any other has a blank line on both sides. */
export function moduleText(statements: readonly string[], grammarPath: string): string {
  const texts = statements.map((text) => text.trim());
  const kindOf = (text = "\n"): string | null => (text.includes("\n") ? null : text.slice(0, 3));
  const spaced = texts.map(
    (text, index) => (kindOf(text) && kindOf(text) === kindOf(texts[index - 1]) ? "\n" : "\n\n") + text,
  );
  return `${lineComment(generatedNotice(grammarPath)).join("\n")}${spaced.join("")}\n`;
}

import type { Reporter } from "../../diagnostics.ts";
import type { Rule } from "../../model/grammar.ts";
import { type SourceFile, spanOf } from "../../model/source.ts";
import type { Code, Declaration } from "../../model/terms.ts";
import { withBuiltInWhitespace } from "../../ordered/whitespace.ts";
import { lineDocOf } from "../doc-comments.ts";
import type { Notation, NotationHost } from "../notation.ts";
import { parseWithRecovery } from "../syntax-errors.ts";
import { checkDelimiters } from "./delimiters.ts";
import { explainSyntaxError } from "./hints.ts";
import { literalText } from "./literals.ts";
import { lowerRule } from "./lower-rules.ts";
import { lowerCode, lowerDeclaration } from "./lower-terms.ts";
import * as Syntax from "./parser.generated.ts";

export * as EbnfSyntax from "./parser.generated.ts";

interface Definitions {
  readonly rules: Rule[];
  readonly declarations: Declaration[];
  readonly preludes: Code[];
}

export const readEbnf: Notation = (file, host) => {
  const all: Definitions = { rules: [], declarations: [], preludes: [] };
  let isWhole = true;
  // Breadth first, so that a file's own definitions come before, and win over, those that it imports.
  const files = new Set([file]);
  for (const current of files) {
    const root = parseFile(current, host.report);
    if (root) host.parsed({ file: current, notation: "ebnf", root });
    const items = root?.items ?? null;
    const imported = (items ?? []).flatMap((item) => (item.$type === "Import" ? [open(item, current, host)] : []));
    isWhole &&= items !== null && !imported.includes(null);
    for (const next of imported) if (next) files.add(next);
    const own = lowerItems(items ?? [], current, host.report);
    const rules = current === file ? own.rules : own.rules.map((rule) => ({ ...rule, exported: false }));
    all.preludes.unshift(...own.preludes);
    all.rules.push(...unlessDefined(rules, all.rules, (rule) => rule.name));
    all.declarations.push(...unlessDefined(own.declarations, all.declarations, (it) => `${it.kind} ${it.name}`));
  }
  if (!isWhole) return null;
  const start = all.rules.find((rule) => rule.exported) ?? all.rules.find((rule) => rule.parameters.length === 0);
  if (start) return { ...all, rules: withBuiltInWhitespace(all.rules, file), start: start.name, lexer: null };
  host.report.error(
    "no-rules",
    { file, start: 0, end: 0 },
    "the grammar has no rule to start from",
    "write one: Greeting = 'hello';",
  );
  return null;
};

function unlessDefined<Item>(items: Item[], earlier: Item[], key: (item: Item) => string): Item[] {
  const defined = new Set(earlier.map(key));
  return items.filter((item) => !defined.has(key(item)));
}

function open(item: Syntax.Import, from: SourceFile, host: NotationHost): SourceFile | null {
  const path = literalText(item.path, from, host.report);
  const file = host.open(path, from);
  const hint = host.missingFileHint("the path is relative to this file");
  if (!file) host.report.error("missing-import", spanOf(from, item.path), `cannot read ${path}`, hint);
  return file;
}

function lowerItems(items: readonly Syntax.Item[], file: SourceFile, report: Reporter): Definitions {
  const own: Definitions = { rules: [], declarations: [], preludes: [] };
  let previousEnd = 0;
  for (const item of items) {
    // A comment before or beside the semicolon belongs to the item that it ends.
    const gap = file.text.slice(previousEnd, item.position.start).replace(/^(?:\s|#.*[\r\n])*;.*/, "");
    const doc = lineDocOf(gap, "##");
    previousEnd = item.position.end;
    if (item.$type === "Rule") own.rules.push(lowerRule(item, doc, file, report));
    else if (item.$type === "Code") own.preludes.push(lowerCode(item, file));
    else if (item.$type !== "Import") own.declarations.push(lowerDeclaration(item, doc, file));
  }
  return own;
}

function parseFile(file: SourceFile, report: Reporter): Syntax.File | null {
  const root = parseWithRecovery(file, report, Syntax.File.tryParse, (text, { code, offset }) => {
    const { hint, cause } = code === "syntax" ? explainSyntaxError(text, offset) : {};
    const ruleEnd = /;[ \t]*(#.*)?$/gm;
    ruleEnd.lastIndex = cause && cause.found !== "%{" ? cause.offset : offset;
    return { hint, cause, resumeAt: ruleEnd.test(text) ? ruleEnd.lastIndex : undefined };
  });
  return root && checkDelimiters(root, file, report) ? root : null;
}

/** Whether the text is, or at least begins like, a grammar in this notation. */
export function looksLikeEbnf(text: string): boolean {
  if (/^\s*(#|@[a-z]|import\s*["'])/m.test(text.replace(/\/\*[\s\S]*?\*\//g, ""))) return true;
  return Syntax.File.tryParse(text).ok && /\S/.test(text);
}

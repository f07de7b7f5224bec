import { generatedNotice } from "@tbnf/codegen";
import type { ExternName } from "@tbnf/core";
import type { ParserContext } from "@tbnf/typescript";
import { type Companion, listed, specifierOf } from "@tbnf/typescript";
import { type Code, indent, lineComment, memberAccess, quote } from "@tbnf/typescript/syntax";
import { type EditorPlan, planEditor } from "../plan/index.ts";
import { tablesCode } from "./tables.ts";

/** A check may see the value of an action, which only the parser can work out. */
export const EDITOR_MODULE: Companion = {
  write: writeEditorModule,
  importsRules: (analysis) => !analysis.grammar.lexer && planEditor(analysis).parsed.size > 0,
};

/** No name of the grammar's becomes an identifier here, so nothing can collide and the module needs no assembling. */
function writeEditorModule(context: ParserContext): string {
  const { analysis, settings } = context;
  const plan = planEditor(analysis);
  const { kinds, fields } = plan.tables;
  const { hooks, contexts } = bindHooks(plan);
  const sections: Code[] = [
    lineComment(generatedNotice(settings.path)),
    [
      'import * as tbnf from "tbnf/runtime";',
      ...(contexts.length > 0 ? [`import * as externs from ${quote(settings.externs)};`] : []),
      ...(plan.parsed.size > 0 ? [`import { $rules } from ${specifierOf(context)};`] : []),
    ],
    [
      "/** The rules and named tokens. */",
      ...unionOf(
        "Kind",
        kinds.filter((kind) => !kind.startsWith('"') && !isLabel(kind, plan)),
      ),
    ],
    unionOf("Field", fields),
    [
      "export type Document = tbnf.EditorDocument<Kind, Field>;",
      "export type Node = tbnf.EditorNode<Kind, Field>;",
      "export type Match = tbnf.QueryMatch<Node>;",
      "export type Completion = tbnf.Completion;",
      "export type EditorError = tbnf.EditorError;",
    ],
    [`type Context = ${[...new Set(contexts)].join(" & ") || "unknown"};`],
    [
      "/** Opens any text, valid or not, as a document that can be edited. */",
      "export const open: (text: string, options?: tbnf.OpenOptions<Context>) => Document =",
      ...indent([
        `/* @__PURE__ */ tbnf.createEditor<Kind, Field, Context>(tables${hooks.length > 0 ? ", {" : ");"}`,
        ...(hooks.length > 0 ? [...indent(hooks), "});"] : []),
      ]),
    ],
    [
      "// The grammar, as documents run it.",
      "function tables(): tbnf.EditorTables {",
      ...indent(["return {", ...indent(tablesCode(plan.tables)), "};"]),
      "}",
    ],
  ];
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function isLabel(name: string, { tables }: EditorPlan): boolean {
  return tables.over === "tokens" && name !== "Whitespace" && !tables.sites.some(({ kind }) => kind === name);
}

function unionOf(name: string, members: readonly string[]): Code {
  const line = `export type ${name} = ${members.map(quote).join(" | ") || "never"};`;
  if (line.length <= 120) return [line];
  return [
    `export type ${name} =`,
    ...members.map((member, index) => `  | ${quote(member)}${index === members.length - 1 ? ";" : ""}`),
  ];
}

function bindHooks({ hooks, rewriter, parsed }: EditorPlan): { hooks: Code; contexts: string[] } {
  const contexts: string[] = [];
  const bind = ({ path }: ExternName, reader: string): string => {
    contexts.push(`tbnf.${reader}<typeof externs.${path.join(".")}>`);
    return path.reduce(memberAccess, "externs");
  };
  const lists = Object.entries(hooks).flatMap(([key, names]) => {
    const reader = key === "checks" ? "CheckContext" : key === "externs" ? "ExternContext" : "HookContext";
    return names.length > 0
      ? listed(
          `${key}: [`,
          names.map((name) => bind(name, reader)),
          "],",
        )
      : [];
  });
  const parsers = Array.from(parsed, ([number, { name }]) => `${number}: $rules[${quote(name)}]`);
  return {
    hooks: [
      ...lists,
      ...(rewriter ? [`rewriter: ${bind(rewriter, "HookContext")},`] : []),
      ...(parsers.length > 0 ? listed("parsers: {", parsers, "},") : []),
    ],
    contexts,
  };
}

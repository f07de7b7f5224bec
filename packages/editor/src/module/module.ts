import { type HookName, hasCode } from "@tbnf/core";
import {
  assembleModule,
  type Companion,
  dataProperties,
  importNamespace,
  importValues,
  listed,
  type ModuleContext,
  specifierOf,
} from "@tbnf/typescript";
import { type Code, indent, memberAccess, quote } from "@tbnf/typescript/syntax";
import { type EditorPlan, planEditor, runsCode } from "../plan/index.ts";
import moreRuntime from "../runtime?sources";

/** All that a document can hand out, so that the user's own declaration files can name it. */
const REEXPORTS = [
  "EditorDocument",
  "EditorNode",
  "EditorError",
  "Completion",
  "QueryMatch",
  "QueryCapture",
  "ParseError",
];

const OPEN = `/** Opens any text, valid or not, as a document that can be edited. */
export const open: (text: string, options?: OpenOptions<Context>) => Document =
  /* @__PURE__ */ createEditor<Kind, Field, Context>(loadEngine);`;

/** A check may see the value of an action, which only the parser can work out. */
export const EDITOR_MODULE: Companion = {
  write: writeEditorModule,
  importsRules: (analysis) => !analysis.grammar.lexer && planEditor(analysis).parsed.size > 0,
  importsCode: (analysis) => hasCode(analysis.grammar) && runsCode(planEditor(analysis)),
};

function writeEditorModule(context: ModuleContext): string {
  const { analysis, settings } = context;
  const plan = planEditor(analysis);
  const { kinds, fields, over } = plan.tables;
  const { hooks, contexts } = bindHooks(plan);
  const named = kinds.filter((kind) => !kind.startsWith('"') && !isLabel(kind, plan));
  const head = [
    ...importNamespace("externs", settings.externs),
    ...importValues(["$rules"], specifierOf(settings)),
    ...importValues(["$code"], specifierOf(settings)),
    `/** The rules and named tokens. */\n${declareNames("Kind", named)}`,
    declareNames("Field", fields),
    "export type Document = EditorDocument<Kind, Field>;",
    "export type Node = EditorNode<Kind, Field>;",
    "export type Match = QueryMatch<Node>;",
    `type Context = ${[...new Set(contexts)].join(" & ") || "unknown"};`,
    OPEN,
  ];
  const engine = [
    "// The grammar, as documents run it.",
    "function loadEngine(): EditorEngine<Context> {",
    ...indent([
      over === "characters"
        ? `return charEditorEngine<Context>(${plan.machine}, {`
        : "return tokenEditorEngine<Context>({",
      ...indent(dataProperties(plan.tables)),
      ...(hooks.length > 0 ? ["}, {", ...indent(hooks)] : []),
      "});",
    ]),
    "}",
  ];
  const body = [engine.join("\n")];
  return assembleModule({ head, body, reexports: REEXPORTS, moreRuntime }, settings);
}

function isLabel(name: string, { tables }: EditorPlan): boolean {
  return tables.over === "tokens" && name !== "Whitespace" && !tables.sites.some(({ kind }) => kind === name);
}

function declareNames(type: string, names: readonly string[]): string {
  const line = `export type ${type} = ${names.map(quote).join(" | ") || "never"};`;
  return line.length <= 120 ? line : `export type ${type} =${names.map((name) => `\n  | ${quote(name)}`).join("")};`;
}

function bindHooks(plan: EditorPlan): { hooks: Code; contexts: string[] } {
  const { hooks, rewriter, parsed, code } = plan;
  const contexts: string[] = [];
  const bind = ({ path, negatedAs }: HookName, reader: string): string => {
    contexts.push(`${reader}<typeof externs.${path.join(".")}>`);
    const bound = path.reduce(memberAccess, "externs");
    return negatedAs === undefined ? bound : `negationOf(${bound}, externs, ${quote(negatedAs)})`;
  };
  const lists = Object.entries(hooks).flatMap(([key, names]) => {
    const reader = key === "checks" ? "CheckContext" : key === "externs" ? "ExternContext" : "HookContext";
    const bound = names.map((name) => bind(name, reader));
    return bound.length > 0 ? listed(`${key}: [`, bound, "],") : [];
  });
  const parsers = Array.from(parsed, ([number, { name }]) => `${number}: $rules[${quote(name)}]`);
  const functions = code.map((name) => (name ? `$code[${quote(name.rule)}]?.[${name.index}]` : "undefined"));
  return {
    hooks: [
      ...lists,
      ...(rewriter ? [`rewriter: ${bind(rewriter, "HookContext")},`] : []),
      ...(parsers.length > 0 ? listed("parsers: {", parsers, "},") : []),
      ...(runsCode(plan) ? listed("code: [", functions, "],") : []),
    ],
    contexts,
  };
}

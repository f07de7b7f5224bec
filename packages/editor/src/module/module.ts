import {
  type Analysis,
  entryRules,
  findAll,
  getRule,
  type HookName,
  hasCode,
  type Rule,
  reachableFrom,
  subtermsOf,
} from "@tbnf/core";
import {
  asPath,
  assembleModule,
  type Companion,
  dataProperties,
  importNamespace,
  importValues,
  listed,
  type ModuleContext,
  parserNamesOf,
  specifierOf,
} from "@tbnf/typescript";
import { type Code, indent, memberAccess, propertyName, quote } from "@tbnf/typescript/syntax";
import { type EditorPlan, externsOfEditor, planEditor, runsCode } from "../plan/index.ts";
import { planTokenValues } from "../plan/token-values.ts";
import { rulesWithTerms } from "../plan/value-plans.ts";
import moreRuntime from "../runtime?sources";
import { declareNodeNames } from "./node-names.ts";

/** All that a document can hand out, so that the user's own declaration files can name it. */
const REEXPORTS = [
  "EditorDocument",
  "EditorNode",
  "EditorError",
  "NamedNode",
  "Comment",
  "Hole",
  "Recovered",
  "RecoverResult",
  "Completion",
  "CompletionOptions",
  "QueryMatch",
  "QueryCapture",
  "ParseError",
];

const FUNCTIONS = [
  "const openDocument = /* @__PURE__ */ createEditor<Context>(loadEngine);",
  `/** Opens any text, valid or not, as a document that can be edited. */
export const open: OpenFunction<Kind, Field, Names, Context, EntryValues, Start> = /* @__PURE__ */ typedOpen(openDocument);`,
  `/** Parses any text, valid or not. The value has holes for what the text lacks. */
export const recover: RecoverFunction<Context, EntryValues, Start> =
  /* @__PURE__ */ recoverWith<Context, EntryValues, Start>(openDocument);`,
];

/** Only the parser module has the functions of actions. */
export const EDITOR_MODULE: Companion = {
  write: writeEditorModule,
  importsRules: () => false,
  importsCode: (analysis) => hasCode(analysis.grammar) && hasFunctions(planEditor(analysis)),
  importsActions: steppedRulesOf,
};

function hasFunctions({ code }: EditorPlan): boolean {
  return code.some((name) => name !== null);
}

function opensAlone(plan: EditorPlan): boolean {
  return externsOfEditor(plan).length === 0 && !runsCode(plan);
}

function callsExterns({ typing }: Analysis, rules: readonly Rule[]): boolean {
  const terms = findAll("action", rules).flatMap((action) => subtermsOf(typing.termOf(action)));
  return terms.some((term) => term.kind === "global" && term.value.kind === "extern");
}

/** Those that no parse can reach are left out, as their externs need not exist. */
function steppedRulesOf(analysis: Analysis): Rule[] {
  const { grammar } = analysis;
  const checked = grammar.rules.filter(({ checks }) => checks.length > 0);
  const reached = reachableFrom([...entryRules(grammar), ...checked], (rule) =>
    findAll("call", [rule]).flatMap((call) => (analysis.shapes.has(call.rule) ? [getRule(grammar, call.rule)] : [])),
  );
  return rulesWithTerms(analysis, [...reached]);
}

function writeEditorModule(context: ModuleContext): string {
  const { analysis, settings } = context;
  const plan = planEditor(analysis);
  const { kinds, fields, over } = plan.tables;
  const stepped = steppedRulesOf(analysis);
  // Importing the parser would keep the module from loading, though documents need nothing of it.
  const lacksValues = !settings.hasExterns && callsExterns(analysis, stepped) && opensAlone(plan);
  const { hooks, contexts } = bindHooks(lacksValues ? { ...plan, code: [] } : plan, stepped.length > 0 && !lacksValues);
  const excuse = `values need ${settings.externs}, which did not exist when this module was generated; generate it again`;
  const named = kinds.filter((kind) => !kind.startsWith('"') && !isLabel(kind, plan));
  const head = [
    ...importNamespace("externs", settings.externs),
    ...importValues(["$actions"], specifierOf(settings)),
    ...importValues(["$code"], specifierOf(settings)),
    `/** The rules and named tokens. */\n${declareNames("Kind", named)}`,
    declareNames("Field", fields),
    declareNodeNames(analysis, plan.tables, named),
    declareResults(context),
    `type Start = ${quote(analysis.grammar.start)};`,
    "export type Document<Rule extends keyof EntryValues = Start> = EditorDocument<Kind, Field, Names, Recovered<EntryValues[Rule]>>;",
    "export type Node = EditorNode<Kind, Field, Names>;",
    "export type Match = QueryMatch<Node>;",
    `type Context = ${[...new Set(contexts)].join(" & ") || "unknown"};`,
    ...FUNCTIONS,
  ];
  const engine = [
    "// The grammar, as documents run it.",
    "function loadEngine(rule: string | undefined): EditorEngine<Context> {",
    ...indent([
      `const tables: ${over === "characters" ? "CharEditorTables" : "TokenEditorTables"} = {`,
      ...indent(dataProperties(plan.tables)),
      "};",
      over === "characters"
        ? `return charEditorEngine<Context>(${plan.machine}, startingAt(rule, tables), {`
        : "return tokenEditorEngine<Context>(startingAt(rule, tables), loadValues, {",
      ...indent(lacksValues ? [`noValues: ${quote(excuse)},`] : hooks),
      "});",
    ]),
    "}",
  ];
  const body = [engine.join("\n"), ...(over === "tokens" ? [declareValueTables(analysis)] : [])];
  return assembleModule({ head, body, reexports: REEXPORTS, moreRuntime }, settings);
}

function declareResults(context: ModuleContext): string {
  const lines = Array.from(
    parserNamesOf(context),
    ([rule, name]) =>
      `${propertyName(rule)}: ReturnType<(typeof import(${quote(asPath(specifierOf(context.settings)))}))[${quote(name)}]["parse"]>;`,
  );
  return ["/** What the parser gives for each entry point. */", "type EntryValues = {", ...indent(lines), "};"].join(
    "\n",
  );
}

function declareValueTables(analysis: Analysis): string {
  const body = ["return {", ...indent(dataProperties(planTokenValues(analysis))), "};"];
  return ["function loadValues(): TokenValueTables {", ...indent(body), "}"].join("\n");
}

function isLabel(name: string, { tables }: EditorPlan): boolean {
  return tables.over === "tokens" && name !== "Whitespace" && !tables.sites.some(({ kind }) => kind === name);
}

function declareNames(type: string, names: readonly string[]): string {
  const line = `export type ${type} = ${names.map(quote).join(" | ") || "never"};`;
  return line.length <= 120 ? line : `export type ${type} =${names.map((name) => `\n  | ${quote(name)}`).join("")};`;
}

function bindHooks(plan: EditorPlan, hasActions: boolean): { hooks: Code; contexts: string[] } {
  const { hooks, rewriter, code } = plan;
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
  const functions = code.map((name) => (name ? `$code[${quote(name.rule)}]?.[${name.index}]` : "undefined"));
  return {
    hooks: [
      ...lists,
      ...(rewriter ? [`rewriter: ${bind(rewriter, "HookContext")},`] : []),
      ...(hasActions ? ["actions: $actions,"] : []),
      ...(hasFunctions(plan) ? listed("code: [", functions, "],") : []),
    ],
    contexts,
  };
}

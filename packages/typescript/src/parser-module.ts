import { lowerParser, type ParserCode, renamerOf, Schema } from "@tbnf/codegen";
import { entryRules, Reporter, type Rule, UTF16, withEveryRuleAsEntry } from "@tbnf/core";
import { declareActionTable } from "./action-table.ts";
import type { ModuleContext } from "./context.ts";
import type { Engine } from "./engine.ts";
import { withCheckedCode } from "./inline/check.ts";
import { declareSnippet, printCode } from "./inline/print.ts";
import { declareCodeTable } from "./inline/table.ts";
import { camelCase } from "./module/name-pool.ts";
import { VALUE } from "./module/scopes.ts";
import { declareConstant, type TopLevel } from "./module/structures.ts";
import { docComment, indent, literalKey, memberAccess, propertyName } from "./module/syntax.ts";
import { printOrderedEngine } from "./ordered-engine.ts";
import { ParserScope } from "./parser-scope.ts";
import type { ValueScope } from "./print/expressions.ts";
import { printSignature } from "./print/externs.ts";
import { declareRoutine } from "./print/functions.ts";
import { printTokenEngine } from "./token-engine.ts";

const REEXPORTS = [
  "ParseError",
  "ParseOptions",
  "ParseResult",
  "Parser",
  "Position",
  "Token",
  "ChannelToken",
  "TraceEvent",
  "ExternResult",
];

/** The types of what hooks are given. */
const HOOK_TYPES = {
  lexerPredicate: ["LexerControl", "LexerView"],
  lexerAction: ["LexerControl", "LexerView"],
  parserPredicate: ["ParserView"],
  rewriter: ["LexerBase", "LexerControl", "LexerView"],
};

/** The module with a grammar's types and its parser. */
export class ParserModule {
  readonly code: ParserCode;
  readonly scope: ParserScope;
  readonly text: string;

  /**
   * For its companions: with `exportsRules` it can parse from any rule, with `exportsCode` run the grammar's TypeScript,
   * and it exports the other actions of the `stepped` rules.
   */
  constructor(context: ModuleContext, exportsRules = false, exportsCode = false, stepped: readonly Rule[] = []) {
    const { analysis, settings, report } = context;
    const code = lowerParser(
      exportsRules ? withEveryRuleAsEntry(analysis) : analysis,
      settings,
      UTF16,
      report,
      stepped,
    );
    const scope = new ParserScope(code.schema, context);
    const { types, linker } = scope;
    const values = valueScopeOf(code, scope);
    const engine =
      code.engine.kind === "tokens"
        ? printTokenEngine(code.engine, values, scope, context)
        : printOrderedEngine(code, code.engine, values, settings);
    const externs = code.externs.map((extern) =>
      declareConstant(
        values.nameOf(extern),
        printSignature(extern.signature, types),
        extern.path.reduce(memberAccess, scope.externs),
      ),
    );
    const hookTypes = Object.entries(HOOK_TYPES).flatMap(([hook, names]) =>
      code.externs.some(({ signature }) => signature.kind === hook) ? names : [],
    );
    for (const name of hookTypes) linker.use(name);
    this.code = code;
    this.scope = scope;
    this.text = scope.text(
      [
        ...scope.declarations(),
        scope.declareContext(code.externs),
        ...externs,
        ...(analysis.grammar.preludes ?? []).map((it) => printCode(it, scope, context)),
        ...code.snippets.flatMap((it) => declareSnippet(values.nameOf(it), it, scope, context)),
        ...code.routines.map((routine) => declareRoutine(routine, code.recursive.has(routine), values)),
      ],
      [
        ...engine.statements,
        ...this.#declareEntries(context, engine, exportsRules),
        ...(exportsCode ? [declareCodeTable(code, values, scope)] : []),
        ...(stepped.length > 0 ? [declareActionTable(code, values, scope)] : []),
      ],
      [...REEXPORTS, ...hookTypes],
      externs.length > 0,
    );
  }

  #declareEntries({ analysis: { grammar } }: ModuleContext, engine: Engine, exportsRules: boolean): TopLevel[] {
    const { scope, code } = this;
    const { types, linker } = scope;
    const typeOf = (rule: string): string =>
      `${linker.use("Parser")}<${types.of(code.schema.ofRule(rule))}, ${types.scope.context()}>`;
    const created = (rule: string): string => `${linker.use("createParser")}(${engine.entry(rule)})`;
    const entries = entryRules(grammar).flatMap(({ name: rule, doc }) => {
      const exported = scope.names.parsers.get(rule);
      const own = exported === undefined ? null : scope.value(exported);
      const named = own
        ? [{ ...declareConstant(own.name, typeOf(rule), created(rule), docComment(doc)), isExported: own.isExported }]
        : [];
      if (rule !== grammar.start || exported === "Grammar") return named;
      const comment = docComment(`Parses the start rule, ${rule}.`);
      return [
        ...named,
        {
          ...declareConstant(linker.own("Grammar", VALUE), typeOf(rule), own?.name ?? created(rule), comment),
          isExported: true,
        },
      ];
    });
    if (!exportsRules) return entries;
    const members = (line: (rule: string) => string): string =>
      ["{", ...indent(grammar.rules.flatMap(({ name, part }) => (part === null ? line(name) : []))), "}"].join("\n");
    const table = declareConstant(
      linker.own("$rules", VALUE),
      members((rule) => `${propertyName(rule)}: ${typeOf(rule)};`),
      members((rule) => `${literalKey(rule)}: /* @__PURE__ */ ${created(rule)},`),
      docComment("Only for the modules that are generated together with this one."),
    );
    return [...entries, { ...table, isExported: true }];
  }
}

/** Spells all that functions share before any is printed, so that no local hides it. */
function valueScopeOf(code: ParserCode, scope: ParserScope): ValueScope {
  const { types, names, linker } = scope;
  const { pool } = linker;
  const spellings = new Map<unknown, string>([
    ...[...code.routines, ...code.snippets, ...code.state].map((it) => [it, pool.fresh(camelCase(it.name))] as const),
    ...code.externs.map((it) => [it, pool.fresh(`$${it.path.join("_")}`)] as const),
    ...code.sets.map((it, index) => [it, pool.fresh(`isInSet${index + 1}`)] as const),
  ]);
  // The first list of expectations is the end of the input.
  const numbers = new Map(code.expectations.map((labels, index) => [labels, index + 1]));
  return {
    types,
    nameOf: (symbol) => spellings.get(symbol) ?? "",
    numberOf: (labels) => numbers.get(labels) ?? 0,
    constructorOf: (record) =>
      names.classes.has(record)
        ? `new ${types.scope.definition(record)}`
        : scope.value(names.constructors.get(record) ?? "").name,
    context: code.operations.has("context") ? pool.fresh("context") : "",
    isEmpty: (type) => type.kind === "result" && scope.isEmpty(type.value),
  };
}

/** By the name of each entry point, the name under which the parser module exports its parser. */
export function parserNamesOf(context: ModuleContext): Map<string, string> {
  const { analysis, settings } = context;
  // The parser module has reported all that there is to report.
  const report = new Reporter();
  const { names, linker } = new ParserScope(new Schema(analysis, renamerOf(settings.config, report), report), context);
  return new Map([[analysis.grammar.start, linker.own("Grammar", VALUE)], ...names.parsers]);
}

/** The declarations of a grammar's types and constructors alone. */
export function writeTypes(context: ModuleContext): string {
  const { analysis, settings, report } = context;
  const scope = new ParserScope(
    new Schema(analysis, renamerOf(settings.config, report), report),
    withCheckedCode(context),
  );
  return scope.text(scope.declarations(), [], [], false);
}

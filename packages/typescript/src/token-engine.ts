import type { TokenCode } from "@tbnf/codegen";
import type { ModuleContext } from "./context.ts";
import type { Engine } from "./engine.ts";
import { declareConstant } from "./module/structures.ts";
import { type Code, indent, quote } from "./module/syntax.ts";
import type { ParserScope } from "./parser-scope.ts";
import type { ValueScope } from "./print/expressions.ts";
import { FunctionPrinter } from "./print/functions.ts";
import { closingOf, declareParserTables, listed } from "./tables.ts";
import { listHooks, printTokenLexer } from "./token-lexer.ts";

/** The runtime's engine, with the grammar's tables, readers and hooks. */
export function printTokenEngine(
  code: TokenCode,
  scope: ValueScope,
  parserScope: ParserScope,
  { analysis, settings }: ModuleContext,
): Engine {
  const { nameOf } = scope;
  const { pool, runtime, context } = scope.types.scope;
  const [tables, engine] = [pool.fresh("tables"), pool.fresh("engine")];
  const { statements, kinds, lexer } = printTokenLexer(code, scope, parserScope);
  const tags = analysis.grammar.rules.map(({ tag }) => quote(tag));
  const options = [
    ...listHooks("parserPredicates", code.hooks.parserPredicate, scope, parserScope),
    ...(settings.optimize ? [] : ['method: "general",']),
    ...(settings.trace ? listed(`trace: ${runtime("pathTracer")}([`, tags, "]),") : []),
  ];
  const search = (): Code => {
    const open = `/* @__PURE__ */ ${runtime("searching")}<${context()}>(`;
    return options.length > 0 ? [`${open}{`, ...indent(options), "}),"] : [`${open}),`];
  };
  const { descent } = code;
  const matchers = Array.from(descent?.matchers ?? [], ([rule, matcher]) => `${rule}: ${nameOf(matcher)}`);
  const deriver = descent
    ? [
        `/* @__PURE__ */ ${runtime("descending")}<${context()}>(`,
        ...indent([
          ...listed("{", matchers, "},"),
          `${descent.allowsPartial},`,
          ...(descent.needsSearch ? search() : [`${runtime("backtracking")},`]),
        ]),
        "),",
      ]
    : search();
  const created = [
    `/* @__PURE__ */ new ${runtime("TokenEngine")}<${context()}>(`,
    ...indent([
      `${tables},`,
      `${lexer},`,
      ...deriver,
      ...listed("[", code.routines.map(nameOf), closingOf(code.routines)),
    ]),
    ")",
  ];
  return {
    statements: [
      ...statements,
      declareParserTables(tables, code.tables, kinds, runtime),
      declareConstant(engine, null, created.join("\n")),
    ],
    entry(rule) {
      const entry = code.entries.get(rule);
      return `${engine}.entry(${entry?.number}, ${entry && new FunctionPrinter(scope).expression(entry.read)})`;
    },
  };
}

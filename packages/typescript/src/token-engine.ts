import type { TokenCode } from "@tbnf/codegen";
import type { ModuleContext } from "./context.ts";
import type { Engine } from "./engine.ts";
import { declareConstant } from "./module/structures.ts";
import { indent, quote } from "./module/syntax.ts";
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
  const created = [
    `/* @__PURE__ */ new ${runtime("TokenEngine")}<${context()}>(`,
    ...indent([
      `${tables},`,
      `${lexer},`,
      ...listed("[", code.routines.map(nameOf), closingOf(code.routines)),
      ...(options.length > 0 ? ["{", ...indent(options), "},"] : []),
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

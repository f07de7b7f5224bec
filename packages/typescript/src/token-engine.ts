import type { Extern, TokenCode } from "@tbnf/codegen";
import type { ModuleContext } from "./context.ts";
import type { Engine } from "./engine.ts";
import { declareConstant } from "./module/structures.ts";
import { type Code, indent, quote } from "./module/syntax.ts";
import type { ValueScope } from "./print/expressions.ts";
import { FunctionPrinter } from "./print/functions.ts";
import { closingOf, declareTables, listed } from "./tables.ts";

/** The runtime's engine, with the grammar's tables, readers and hooks. */
export function printTokenEngine(code: TokenCode, scope: ValueScope, { analysis, settings }: ModuleContext): Engine {
  const { nameOf } = scope;
  const { pool, runtime, context } = scope.types.scope;
  const [tables, engine] = [pool.fresh("tables"), pool.fresh("engine")];
  const { lexerPredicate, lexerAction, parserPredicate, rewriter } = code.hooks;
  const list = (key: string, externs: readonly Extern[]): Code =>
    externs.length > 0 ? listed(`${key}: [`, externs.map(nameOf), "],") : [];
  const tags = analysis.grammar.rules.map(({ tag }) => quote(tag));
  const lexerHooks = [
    ...list("lexerPredicates", lexerPredicate),
    ...list("lexerActions", lexerAction),
    ...rewriter.map((extern) => `rewriter: ${nameOf(extern)},`),
  ];
  const options = [
    ...(lexerHooks.length > 0
      ? [`tokenizer: /* @__PURE__ */ ${runtime("hookedTokenizer")}<${context()}>({`, ...indent(lexerHooks), "}),"]
      : []),
    ...list("parserPredicates", parserPredicate),
    ...(settings.optimize ? [] : ["isGeneralOnly: true,"]),
    ...(settings.trace ? listed(`trace: ${runtime("pathTracer")}([`, tags, "]),") : []),
  ];
  const created = [
    `/* @__PURE__ */ new ${runtime("TokenEngine")}<${context()}>(`,
    ...indent([
      `${tables},`,
      ...listed("[", code.routines.map(nameOf), closingOf(code.routines)),
      ...(options.length > 0 ? ["{", ...indent(options), "},"] : []),
    ]),
    ")",
  ];
  return {
    statements: [declareTables(tables, code.tables, runtime), declareConstant(engine, null, created.join("\n"))],
    entry(rule) {
      const entry = code.entries.get(rule);
      return `${engine}.entry(${entry?.number}, ${entry && new FunctionPrinter(scope).expression(entry.read)})`;
    },
  };
}

import type { TokenCode } from "@tbnf/codegen";
import { INVALID_KIND } from "@tbnf/runtime";
import { StructureKind } from "ts-morph";
import type { ModuleContext } from "./context.ts";
import type { Engine } from "./engine.ts";
import type { Linker } from "./module/linker.ts";
import { TYPE, VALUE } from "./module/scopes.ts";
import { declareConstant, declareFunction, type TopLevel } from "./module/structures.ts";
import { type Code, docComment, indent, quote } from "./module/syntax.ts";
import type { ParserScope } from "./parser-scope.ts";
import { unionText } from "./print/definitions.ts";
import type { ValueScope } from "./print/expressions.ts";
import { FunctionPrinter } from "./print/functions.ts";
import { closingOf, declareTables, listed } from "./tables.ts";

/** The runtime's engine, with the grammar's tables, readers and hooks. */
export function printTokenEngine(
  code: TokenCode,
  scope: ValueScope,
  { linker, externs }: ParserScope,
  { analysis, settings }: ModuleContext,
): Engine {
  const { nameOf } = scope;
  const { pool, runtime, context } = scope.types.scope;
  const [tables, engine] = [pool.fresh("tables"), pool.fresh("engine")];
  const { lexerPredicate, lexerAction, parserPredicate, rewriter } = code.hooks;
  const list = (key: string, hooks: typeof lexerPredicate): Code => {
    const bound = hooks.map(({ extern, negatedAs }) =>
      negatedAs === null
        ? nameOf(extern)
        : `${runtime("negationOf")}(${nameOf(extern)}, ${externs}, ${quote(negatedAs)})`,
    );
    return bound.length > 0 ? listed(`${key}: [`, bound, "],") : [];
  };
  const tags = analysis.grammar.rules.map(({ tag }) => quote(tag));
  const lexerHooks = [
    ...list("lexerPredicates", lexerPredicate),
    ...list("lexerActions", lexerAction),
    ...rewriter.map(({ extern }) => `rewriter: ${nameOf(extern)},`),
  ];
  const options = [
    ...(lexerHooks.length > 0
      ? [`tokenizer: /* @__PURE__ */ ${runtime("hookedTokenizer")}<${context()}>({`, ...indent(lexerHooks), "}),"]
      : []),
    ...list("parserPredicates", parserPredicate),
    ...(settings.optimize ? [] : ['method: "general",']),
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
    statements: [
      declareTables(tables, code.tables, runtime),
      declareConstant(engine, null, created.join("\n")),
      ...declareTokenize(code, engine, linker, context()),
    ],
    entry(rule) {
      const entry = code.entries.get(rule);
      return `${engine}.entry(${entry?.number}, ${entry && new FunctionPrinter(scope).expression(entry.read)})`;
    },
  };
}

function declareTokenize({ tables }: TokenCode, engine: string, linker: Linker, context: string): TopLevel[] {
  const kind = linker.own("TokenKind", TYPE);
  const kinds = unionText(tables.kinds.slice(INVALID_KIND + 1).map(quote)) || "never";
  const tokenize = declareFunction({
    comment: docComment("The tokens of a text, hidden ones too. Throws a ParseError where no lexer rule matches."),
    name: linker.own("tokenize", VALUE),
    parameters: { text: "string", "options?": `${linker.use("TokenizeOptions")}<${context}>` },
    returns: `${linker.use("ChannelToken")}<${kind}>[]`,
    body: [`return ${linker.use("listTokens")}(${engine}, text, options);`],
  });
  return [
    { kind: StructureKind.TypeAlias, isExported: true, name: kind, type: kinds },
    { ...tokenize, isExported: true },
  ];
}

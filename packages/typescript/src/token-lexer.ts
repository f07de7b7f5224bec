import type { TokenCode } from "@tbnf/codegen";
import { compileLexer } from "@tbnf/core";
import { INVALID_KIND } from "@tbnf/runtime";
import { StructureKind } from "ts-morph";
import type { Linker } from "./module/linker.ts";
import { TYPE, VALUE } from "./module/scopes.ts";
import { declareConstant, declareFunction, type TopLevel } from "./module/structures.ts";
import { type Code, docComment, indent, quote } from "./module/syntax.ts";
import type { ParserScope } from "./parser-scope.ts";
import { unionText } from "./print/definitions.ts";
import type { ValueScope } from "./print/expressions.ts";
import { dataProperties, listed } from "./tables.ts";

/** Declares the names of the token kinds, the `TokenProvider` that the parser reads, and the module's `tokenize`. */
export function printTokenLexer(
  code: TokenCode,
  scope: ValueScope,
  parserScope: ParserScope,
): { statements: TopLevel[]; kinds: string; lexer: string } {
  const { pool, runtime, context } = scope.types.scope;
  const [kinds, load, lexer] = [pool.fresh("kindNames"), pool.fresh("lexerDfa"), pool.fresh("lexer")];
  const { lexerPredicate, lexerAction, rewriter } = code.hooks;
  const hooks = [
    ...listHooks("lexerPredicates", lexerPredicate, scope, parserScope),
    ...listHooks("lexerActions", lexerAction, scope, parserScope),
    ...rewriter.map(({ extern }) => `rewriter: ${scope.nameOf(extern)},`),
  ];
  const { ranges, classes, modeNames, channelNames, ...automaton } = code.tables.lexer;
  const dfa = compileLexer(code.tables.lexer);
  const data = (it: object): Code => indent(dataProperties(it, runtime));
  const driver =
    hooks.length > 0
      ? [`/* @__PURE__ */ ${runtime("runLexerHooks")}<${context()}>({`, ...indent(hooks), "}),"]
      : [`${runtime(dfa.isPlain ? "cutPlainTokens" : "runLexerCommands")},`];
  const names = data(hooks.length > 0 ? { channelNames, modeNames } : { channelNames });
  const created = [
    `/* @__PURE__ */ new ${runtime("TableLexer")}<${context()}>(`,
    ...indent(["{", ...indent([`kinds: ${kinds},`]), ...names, "},", `${load},`, ...driver]),
    ")",
  ];
  const chars = data({ ranges, classes });
  const empty = (): Code =>
    dfa.isComplete
      ? [`return new ${runtime("Dfa")}({`, ...chars, "}).load({"]
      : [
          `return new ${runtime("PartialDfa")}({`,
          ...chars,
          "}, (chars) => ({",
          "  ...chars,",
          ...data(automaton),
          "})).load({",
        ];
  const body = dfa.tables
    ? [...empty(), ...data(dfa.tables), "});"]
    : [`return new ${runtime("Scanner")}({`, ...chars, ...data(automaton), "});"];
  const statements = [
    declareConstant(kinds, null, listed("[", code.tables.kinds.map(quote), "]").join("\n")),
    declareFunction({
      comment: ["// The lexer rules, as a deterministic automaton."],
      name: load,
      parameters: {},
      returns: runtime("Dfa"),
      body,
    }),
    declareConstant(lexer, null, created.join("\n")),
    ...declareTokenize(code, lexer, parserScope.linker, context()),
  ];
  return { statements, kinds, lexer };
}

/** The property that lists these hooks, if there are any. */
export function listHooks(
  key: string,
  hooks: TokenCode["hooks"]["lexerPredicate"],
  { nameOf, types }: ValueScope,
  { externs }: ParserScope,
): Code {
  const bound = hooks.map(({ extern, negatedAs }) =>
    negatedAs === null
      ? nameOf(extern)
      : `${types.scope.runtime("negationOf")}(${nameOf(extern)}, ${externs}, ${quote(negatedAs)})`,
  );
  return bound.length > 0 ? listed(`${key}: [`, bound, "],") : [];
}

function declareTokenize({ tables }: TokenCode, lexer: string, linker: Linker, context: string): TopLevel[] {
  const kind = linker.own("TokenKind", TYPE);
  const kinds = unionText(tables.kinds.slice(INVALID_KIND + 1).map(quote)) || "never";
  const tokenize = declareFunction({
    comment: docComment("The tokens of a text, hidden ones too. Throws a ParseError where no lexer rule matches."),
    name: linker.own("tokenize", VALUE),
    parameters: { text: "string", "options?": `${linker.use("TokenizeOptions")}<${context}>` },
    returns: `${linker.use("ChannelToken")}<${kind}>[]`,
    body: [`return ${linker.use("listTokens")}(${lexer}, text, options);`],
  });
  return [
    { kind: StructureKind.TypeAlias, isExported: true, name: kind, type: kinds },
    { ...tokenize, isExported: true },
  ];
}

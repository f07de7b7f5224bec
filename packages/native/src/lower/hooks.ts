import { BOOL, Extern, type TokenCode } from "@tbnf/codegen";
import { compare, convert, dispatch, evaluate, expression, not, read, returning, when } from "../ir/build.ts";
import type { Expression, Statement, Variable } from "../ir/ir.ts";
import { CHANNEL_TOKEN, type Type, VOID } from "../ir/types.ts";
import type { Supplies } from "../reader/engine-reader.ts";
import { lowerData } from "./data.ts";
import type { Parts } from "./engine.ts";

export interface HookLowering extends Pick<Supplies, "values" | "bodies"> {
  readonly hasLexerHooks: boolean;
  readonly publicClasses: readonly string[];
}

const CHANNEL_TOKENS: Type = { kind: "list", item: CHANNEL_TOKEN };

/** The functions through which the engine calls the externs of a token grammar. A lexer's base class is two of those. */
export function lowerHooks({ hooks, tables }: TokenCode, parts: Parts): HookLowering {
  const base = hooks.rewriter[0]?.extern.path;
  const hasLexerHooks = hooks.lexerPredicate.length + hooks.lexerAction.length > 0 || base !== undefined;
  const hasParserPredicates = hooks.parserPredicate.length > 0;
  const testing =
    (bound: TokenCode["hooks"]["lexerPredicate"]) =>
    ([number, ...args]: readonly Variable[]): Statement[] => {
      const tests = bound.map(({ extern, negatedAs }) => {
        const holds = apply(extern, BOOL, args.map(read));
        return [returning(negatedAs === null ? holds : not(holds))];
      });
      return number && tests.length > 0 ? dispatch(number, tests.entries()) : [returning(false)];
    };
  return {
    hasLexerHooks,
    publicClasses: [...(hasLexerHooks ? ["LexerHandle"] : []), ...(hasParserPredicates ? ["ParserHandle"] : [])],
    values: {
      HAS_LEXER_HOOKS: () => expression(hasLexerHooks),
      HAS_LEXER_BASE: () => expression(base !== undefined),
      HAS_PARSER_PREDICATES: () => expression(hasParserPredicates),
    },
    bodies: {
      callLexerPredicate: testing(hooks.lexerPredicate),
      callParserPredicate: testing(hooks.parserPredicate),
      callLexerAction([number, ...args]) {
        const calls = hooks.lexerAction.map(({ extern }) => [evaluate(apply(extern, VOID, args.map(read)))]);
        return number ? dispatch(number, calls.entries()) : [];
      },
      callAfterToken(parameters) {
        const extern = new Extern([...(base ?? []), "afterToken"], { kind: "lexerAction" });
        return [evaluate(apply(extern, VOID, parameters.map(read)))];
      },
      callRewrite(parameters, returns) {
        const extern = new Extern([...(base ?? []), "rewrite"], { kind: "rewriter" });
        const args = parameters.map((it, index) => (index === 0 ? convert("widen", it, CHANNEL_TOKENS) : read(it)));
        return [returning(convert("widen", apply(extern, CHANNEL_TOKENS, args), returns))];
      },
      argumentsOf([number], returns) {
        const giving = (pairs: readonly string[]): Statement => returning(lowerData(pairs, returns, parts.engine));
        const known = Object.entries(tables.predicateArgs ?? {}).map(([predicate, args]) => {
          const pairs = Object.entries(args).flatMap(([name, value]) => (value === null ? [] : [name, String(value)]));
          return when(compare(number ?? 0, "==", Number(predicate)), [giving(pairs)]);
        });
        return [...known, giving([])];
      },
    },
  };
}

function apply(extern: Extern, type: Type, args: readonly Expression[]): Expression {
  return {
    kind: "apply",
    type,
    operands: [{ kind: "extern", extern, typeArguments: [], type: VOID, operands: [] }, ...args],
  };
}

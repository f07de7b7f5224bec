import { type LexerBase, negationOf, type TokenHooks, type TokenRewriter } from "@tbnf/runtime";
import { bindExtern, externAt } from "../externs.ts";
import type { ExternName, HookName } from "../model/expr.ts";
import type { Grammar } from "../model/grammar.ts";
import { planTokenGrammar, type TokenExterns } from "./plan.ts";

/** The predicates, lexer actions and base class without which a token grammar cannot parse. */
export function externsOfTokens(grammar: Grammar): HookName[] {
  const { lexerPredicates, lexerActions, parserPredicates, rewriter } = planTokenGrammar(grammar).externs;
  return [...lexerPredicates, ...lexerActions, ...parserPredicates, ...(rewriter ? [rewriter] : [])];
}

/** For the hooks that a module lacks: with these every predicate holds, negated ones too, and no action does anything. */
export function assumedExternsOf(grammar: Grammar, module: object = {}): Record<string, unknown> {
  const holds = (): boolean => true;
  return Object.fromEntries(
    externsOfTokens(grammar).flatMap((hook) => {
      if (externAt(hook.path, module) !== undefined) return [];
      const names = [hook.path.join("."), ...(hook.negatedAs === undefined ? [] : [hook.negatedAs])];
      return names.map((name) => [name, hook === grammar.lexer?.rewriter ? {} : holds]);
    }),
  );
}

export function bindHook(hook: HookName, externs: object = {}): ReturnType<typeof bindExtern> {
  const bound = bindExtern(hook, externs);
  return hook.negatedAs === undefined ? bound : negationOf(bound, externs, hook.negatedAs);
}

export function bindLexerBase(name: ExternName, externs: object | undefined): TokenRewriter | LexerBase {
  const base = externAt(name.path, externs);
  return typeof base === "object" && base !== null ? base : bindExtern(name, externs);
}

export function bindHooks(hooks: TokenExterns, externs: object): Required<TokenHooks<unknown>> {
  const bind = (name: HookName) => bindHook(name, externs);
  return {
    lexerPredicates: hooks.lexerPredicates.map(bind),
    lexerActions: hooks.lexerActions.map(bind),
    parserPredicates: hooks.parserPredicates.map(bind),
    rewriter: hooks.rewriter ? bindLexerBase(hooks.rewriter, externs) : undefined,
  };
}

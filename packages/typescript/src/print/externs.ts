import type { Extern, ExternSignature, TokenHook } from "@tbnf/codegen";
import { angled } from "../module/syntax.ts";
import type { TypePrinter } from "./types.ts";

/** `runtime` spells a type of the runtime. */
const HOOKS: Record<TokenHook, (runtime: (name: string) => string) => readonly [parameter: string, returns: string]> = {
  lexerPredicate: (runtime) => [`lexer: ${runtime("LexerView")}`, "boolean"],
  lexerAction: (runtime) => [`lexer: ${runtime("LexerControl")}`, "void"],
  parserPredicate: (runtime) => [`parser: ${runtime("ParserView")}`, "boolean"],
  rewriter: (runtime) => [`tokens: ${runtime("ChannelToken")}[]`, `readonly ${runtime("ChannelToken")}[]`],
};

export function printSignature(signature: ExternSignature, types: TypePrinter): string {
  const { runtime, context } = types.scope;
  const takingContext = (parameters: string, returns: string): string =>
    `(${parameters}, context: ${context()}) => ${returns}`;
  switch (signature.kind) {
    case "value": {
      const inner = types.generic(signature.typeParameters);
      return angled(inner.parameters) + inner.of(signature.type);
    }
    case "check":
      return takingContext(`value: ${types.of(signature.type)}`, "boolean | { error: string }");
    case "rule":
      return takingContext("input: string, offset: number", `${runtime("ExternResult")}<${types.of(signature.type)}>`);
    case "lexerPredicate":
    case "lexerAction":
    case "parserPredicate":
      return takingContext(...HOOKS[signature.kind](runtime));
    case "rewriter":
      return `(${takingContext(...HOOKS.rewriter(runtime))}) | ${runtime("LexerBase")}<${context()}>`;
  }
}

/** The type of the `context` option, read off the parameters of the functions that receive it. */
export function printContextType(externs: readonly Extern[], namespace: string, { scope }: TypePrinter): string {
  const demands = externs.flatMap(({ path, signature: { kind } }) => {
    const reader = kind === "check" ? "CheckContext" : kind === "rule" ? "ExternContext" : "HookContext";
    return kind === "value" ? [] : [`${scope.runtime(reader)}<typeof ${[namespace, ...path].join(".")}>`];
  });
  return [...new Set(demands)].join(" & ") || "unknown";
}

import type { OutputFile, Settings } from "@tbnf/codegen";
import { type Analysis, findAll, modesOf, type Reporter } from "@tbnf/core";
import type { Code } from "@tbnf/typescript/syntax";
import { literalOfKind } from "../shared/expressions.ts";
import type { Leaf } from "../shared/postfix.ts";
import { apart, asciiName, spellTokens } from "../shared/spelling.ts";
import { exportable } from "../shared/unsupported.ts";
import { antlrLiteral, implicitLiterals, writeLexerRules } from "./lexer-rules.ts";
import { AntlrNames, unreserved } from "./names.ts";
import { writeParserRules } from "./parser-rules.ts";

/** The grammar for ANTLR 4, without its actions: one file, or two if the lexer has modes or channels of its own. */
export function writeAntlr(analysis: Analysis, { name: baseName }: Settings, report: Reporter): OutputFile[] {
  const grammar = exportable(analysis.grammar, "ANTLR", report);
  if (!grammar) return [];
  const { lexer } = grammar;
  const { extraKinds = [], channels = [] } = lexer;
  const isSplit = modesOf(lexer).length > 1 || channels.length > 0;
  const used = findAll("token", grammar.rules).flatMap(({ kinds }) => kinds);
  const implicit = isSplit ? new Set<string>() : implicitLiterals(lexer, new Set(used));

  const names = new AntlrNames();
  const kinds = [...lexer.rules.map(({ name }) => name), ...extraKinds];
  // Names that need no change are handed out first, so that they keep their spelling.
  for (const kind of kinds.filter((kind) => /^[A-Z]\w*$/.test(kind))) names.token(kind);
  const token = (kind: string): string =>
    implicit.has(kind) ? antlrLiteral(literalOfKind(kind) ?? kind) : names.token(kind);
  const terminal = (leaf: Leaf): string => (leaf.kind === "token" ? spellTokens(leaf, token) : "EOF");
  const parserRules = writeParserRules(grammar, names, terminal, report);
  const lexerRules = writeLexerRules(lexer, implicit, names);
  const declarations = [
    ...(extraKinds.length > 0 ? [`tokens { ${extraKinds.map((kind) => names.token(kind)).join(", ")} }`] : []),
    ...(channels.length > 0 ? [`channels { ${channels.join(", ")} }`] : []),
  ];

  const file = (kind: string, name: string, sections: readonly Code[]): OutputFile => ({
    path: `${name}.g4`,
    text: `${apart([[`${kind} ${name};`], ...sections]).join("\n")}\n`,
  });
  const name = unreserved(asciiName(baseName));
  if (!isSplit) return [file("grammar", name, [declarations, ...parserRules, lexerRules])];
  const stem = name.replace(/(?<=.)Parser$/, "");
  return [
    file("parser grammar", `${stem}Parser`, [[`options { tokenVocab = ${stem}Lexer; }`], ...parserRules]),
    file("lexer grammar", `${stem}Lexer`, [declarations, lexerRules]),
  ];
}

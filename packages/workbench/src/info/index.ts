import {
  type Analysis,
  armsOf,
  entryRules,
  type Fixity,
  factsOf,
  isOperatorTable,
  lineAndColumnOf,
  namedRules,
  operatorOf,
  type Rule,
  type Span,
} from "@tbnf/core";
import { oneLine } from "../lints/warning.ts";

export interface GrammarInfo {
  /** Ordered choice over characters, or context-free choice over tokens. */
  readonly semantics: "ordered" | "context-free";
  readonly start: string;
  readonly entryPoints: readonly string[];
  /** Each instance of a parametric rule is a rule of its own. */
  readonly rules: readonly RuleInfo[];
  readonly tokens: readonly TokenInfo[];
}

interface SourceLine {
  readonly path: string;
  readonly line: number;
}

export interface RuleInfo extends SourceLine {
  readonly name: string;
  readonly type: string;
  readonly doc: string | null;
  readonly nullable: boolean;
  readonly leftRecursive: boolean;
  /** Those of its table, or the arms that start and end with the rule itself, where precedence applies. Tightest first. */
  readonly operators: readonly OperatorInfo[];
}

export interface OperatorInfo {
  readonly arm: string;
  readonly associativity: Fixity;
  /** In a table, where several can bind equally. From 1. */
  readonly level?: number;
}

export interface TokenInfo extends SourceLine {
  readonly name: string;
  readonly pattern: string;
  readonly role: "token" | "ignored" | "fragment";
  readonly mode: string;
}

export function describeGrammar({ written, grammar, typing }: Analysis): GrammarInfo {
  const tables = new Map(written.rules.filter(isOperatorTable).map((rule) => [rule.nameSpan, operatorsOfTable(rule)]));
  const { isNullable, leftCycles } = factsOf(grammar);
  const lineOf = (span: Span): SourceLine => ({ path: span.file.path, line: lineAndColumnOf(span).line });
  return {
    semantics: grammar.lexer ? "context-free" : "ordered",
    start: grammar.start,
    entryPoints: entryRules(grammar).map(({ name }) => name),
    rules: namedRules(grammar).map((rule) => ({
      name: rule.name,
      type: typing.describeRule(rule.name),
      doc: rule.doc,
      nullable: isNullable(rule.body),
      leftRecursive: leftCycles.has(rule),
      operators: tables.get(rule.nameSpan) ?? operatorsOfArms(rule),
      ...lineOf(rule.nameSpan),
    })),
    tokens: (grammar.lexer?.rules ?? []).map(({ name, nameSpan, body, isFragment, isIgnored, mode }) => {
      const role = isFragment ? "fragment" : isIgnored ? "ignored" : "token";
      return { name, pattern: oneLine(body.span), role, mode, ...lineOf(nameSpan) };
    }),
  };
}

function operatorsOfTable({ body }: Rule): OperatorInfo[] {
  return armsOf(body).flatMap((arm) => {
    if (arm.kind !== "arm" || !arm.operator) return [];
    return [{ arm: oneLine(arm.span), associativity: arm.operator.fixity, level: arm.operator.level + 1 }];
  });
}

function operatorsOfArms(rule: Rule): RuleInfo["operators"] {
  return armsOf(rule.body).flatMap((arm, number) => {
    const { isBinary, level, operandLevel } = operatorOf(rule, number);
    const { span } = arm.kind === "action" ? arm.body : arm;
    return isBinary ? [{ arm: oneLine(span), associativity: operandLevel > level ? "left" : "right" }] : [];
  });
}

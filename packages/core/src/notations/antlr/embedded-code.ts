import type { Reporter } from "../../diagnostics.ts";
import type { ExprOf, ExternName } from "../../model/expr.ts";
import { type SourceFile, type Span, spanOf } from "../../model/source.ts";
import type * as Syntax from "./parser.generated.ts";

const SIGNATURES = {
  "lexer predicate": "(lexer: LexerView, context) => boolean",
  "lexer action": "(lexer: LexerControl, context) => void",
  predicate: "(parser: ParserView, context) => boolean",
  "lexer superClass": "(tokens: ChannelToken[], context) => ChannelToken[]",
} as const;

const OPERATOR_WORDS: Readonly<Record<string, string>> = {
  "==": "is",
  "!=": "isNot",
  "<=": "atMost",
  ">=": "atLeast",
  "<": "below",
  ">": "above",
  "&&": "and",
  "||": "or",
  "++": "up",
  "--": "down",
  "!": "not",
};

/** Target-language code is never run. What can change the language is bound to an extern, and the rest is skipped. */
export class EmbeddedCode {
  readonly #report: Reporter;
  readonly #bound = new Map<string, ExternName>();
  readonly #names = new Set<string>();

  constructor(report: Reporter) {
    this.#report = report;
  }

  /** The same code in the same role is one extern, which is named after the words in the code. */
  bind(role: keyof typeof SIGNATURES, code: string, span: Span): ExternName {
    const key = `${role} ${code.replace(/\s+/g, " ")}`;
    const known = this.#bound.get(key);
    if (known) return known;
    const wish = nameOfCode(code);
    let name = wish;
    for (let count = 2; this.#names.has(name); count++) name = `${wish}${count}`;
    const extern = { path: [name], span };
    this.#names.add(name);
    this.#bound.set(key, extern);
    const message = `the ${role} \`${shortened(code)}\` is unbound unless the externs module exports ${name}`;
    this.#report.warning("needs-extern", span, message, `its type is ${SIGNATURES[role]}`);
    return extern;
  }

  predicate(role: keyof typeof SIGNATURES, syntax: Syntax.Embedded, file: SourceFile): ExprOf<"predicate"> {
    const code = syntax.code.value.slice(1, -1).trim();
    const span = spanOf(file, syntax);
    return { kind: "predicate", code, test: this.bind(role, code, span), span };
  }

  skip(what: string, span: Span): void {
    this.#report.warning("skipped-code", span, `${what} skipped, because code for ANTLR's targets is not run`);
  }

  /** Warns of all that a rule has besides its body. */
  skipAround({ name, parameters, clauses, handlers }: Syntax.Rule, file: SourceFile): void {
    if (parameters) this.skip(`the arguments of ${name.value} are`, spanOf(file, parameters));
    this.skipClauses(clauses, file);
    for (const handler of handlers) this.skip(`an exception handler of ${name.value} is`, spanOf(file, handler));
  }

  skipClauses(clauses: readonly (Syntax.Clause | Syntax.Item)[], file: SourceFile): void {
    for (const clause of clauses) {
      if (clause.$type === "Variables") this.skip(`the ${clause.kind} are`, spanOf(file, clause));
      if (clause.$type === "NamedAction") this.skip(`the action @${clause.name.value} is`, spanOf(file, clause));
    }
  }
}

/** Whether the block holds nothing but comments. */
export function isBlank({ value }: Syntax.Code): boolean {
  return (
    value
      .slice(1, -1)
      .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "")
      .trim() === ""
  );
}

function nameOfCode(code: string): string {
  const pieces =
    code.replace(/\b(this|self)\s*(\.|->)/g, "").match(/[A-Za-z\d_]+|[=!<>]=|&&|\|\||\+\+|--|[<>!]/g) ?? [];
  const words = pieces.slice(0, 6).map((piece) => (/\w/.test(piece) ? piece : (OPERATOR_WORDS[piece] ?? "")));
  const name = words.map((word, at) => (at === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join("");
  return /^(\d|$|(true|false|null|default)$)/.test(name) ? `code_${name}` : name;
}

function shortened(code: string): string {
  const line = code.replace(/\s+/g, " ");
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}

import { remembered } from "@tbnf/runtime";
import { placeOf, type Reporter } from "../../diagnostics.ts";
import type { ExprOf, ExternName, HookName } from "../../model/expr.ts";
import { type SourceFile, type Span, spanOf } from "../../model/source.ts";
import { conditionOf, truthOf, withoutComments } from "./code-text.ts";
import { elementsOf } from "./elements.ts";
import type * as Syntax from "./parser.generated.ts";
import { type Definition, isTokenName } from "./units.ts";

const SIGNATURES = {
  "lexer predicate": "(lexer: LexerView, context) => boolean",
  "lexer action": "(lexer: LexerControl, context) => void",
  predicate: "(parser: ParserView, context) => boolean",
  "lexer superClass": "(tokens: ChannelToken[], context) => ChannelToken[], or LexerBase",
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

type Role = keyof typeof SIGNATURES;

/** Target-language code is never run. What can change the language is bound to an extern, and the rest is skipped. */
export class EmbeddedCode {
  readonly #report: Reporter;
  /** By role and code. */
  readonly #externs = new Map<string, ExternName>();
  readonly #names = new Map<string, ExternName>();
  /** For an extern that has a number added to its name, the one that has the name without it. */
  readonly #namesakes = new Map<ExternName, ExternName>();
  /** By role and operand, the first predicate that is no negation. */
  readonly #affirmed = new Map<string, ExternName>();
  readonly #announced = new Set<ExternName>();

  /** Names all the code of the rules at once, since a negation may come before what it negates. */
  constructor(definitions: readonly Definition[], report: Reporter) {
    this.#report = report;
    for (const { file, syntax } of definitions) {
      const isLexer = isTokenName(syntax.name.value);
      for (const element of elementsOf(syntax.body)) {
        if (element.$type !== "Embedded" || (!element.question && (!isLexer || isBlank(element.code)))) continue;
        const role = !isLexer ? "predicate" : element.question ? "lexer predicate" : "lexer action";
        const code = textOf(element);
        const extern = this.#name(role, code, spanOf(file, element));
        const { operand, isNegated } = conditionOf(code);
        if (element.question && !isNegated) remembered(this.#affirmed, `${role} ${operand}`, () => extern);
      }
    }
  }

  /** The same code in the same role is one extern, which is named after the words in the code. */
  #name(role: Role, code: string, span: Span): ExternName {
    return remembered(this.#externs, `${role} ${code.replace(/\s+/g, " ")}`, () => {
      const wish = nameOfCode(code);
      const namesake = this.#names.get(wish);
      let name = wish;
      for (let count = 2; this.#names.has(name); count++) name = `${wish}${count}`;
      const extern = { path: [name], span };
      this.#names.set(name, extern);
      if (namesake) this.#namesakes.set(extern, namesake);
      return extern;
    });
  }

  /** The extern that the code needs. The first use warns of it. */
  bind(role: Role, code: string, span: Span): ExternName {
    const extern = this.#name(role, code, span);
    if (this.#announced.has(extern)) return extern;
    this.#announced.add(extern);
    const subject = `the ${role} \`${shortened(code)}\``;
    const message = `${subject} is unbound unless the externs module exports ${extern.path}`;
    this.#report.warning("needs-extern", span, message, `its type is ${SIGNATURES[role]}`);
    const namesake = this.#namesakes.get(extern);
    if (namesake) {
      const clash = `${subject} is called ${extern.path}, because other code at ${placeOf(namesake.span)} is ${namesake.path}`;
      const hint = "the numbers follow the order of the rules, so check both functions after a change to the grammar";
      this.#report.warning("numbered-extern", span, clash, hint);
    }
    return extern;
  }

  predicate(role: Role, syntax: Syntax.Embedded, file: SourceFile): ExprOf<"predicate"> {
    const code = textOf(syntax);
    const span = spanOf(file, syntax);
    const test = syntax.question ? (truthOf(code) ?? this.#negationOf(role, code, span)) : null;
    return { kind: "predicate", code, test: test ?? this.bind(role, code, span), span };
  }

  #negationOf(role: Role, code: string, span: Span): HookName | null {
    const { operand, isNegated } = conditionOf(code);
    const affirmed = isNegated ? this.#affirmed.get(`${role} ${operand}`) : undefined;
    return affirmed ? { ...affirmed, negatedAs: `${this.#name(role, code, span).path}` } : null;
  }

  skip(what: string, span: Span): void {
    this.#report.warning("skipped-code", span, `${what} skipped, because code for ANTLR's targets is not run`);
  }

  /** Warns of all that a rule has besides its body. */
  skipAround({ name, parameters, clauses, handlers }: Syntax.Rule, file: SourceFile, keepsArguments: boolean): void {
    if (parameters && !keepsArguments) this.skip(`the arguments of ${name.value} are`, spanOf(file, parameters));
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
  return withoutComments(value.slice(1, -1)) === "";
}

function textOf({ code }: Syntax.Embedded): string {
  return code.value.slice(1, -1).trim();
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

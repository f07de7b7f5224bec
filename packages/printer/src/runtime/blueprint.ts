import type { LexerTables } from "@tbnf/runtime";

/** A grammar as printers and samplers see it. The layout is private to one version of the generator. */
export interface Blueprint {
  readonly start: string;
  /** The parser's rules, and after them any that only whitespace and tokens are made of. */
  readonly rules: readonly RuleForm[];
  /** How many of `rules` are the parser's. */
  readonly ruleCount: number;
  readonly chars: CharsForm | null;
  readonly lexer: LexerForm | null;
  /** The keys under which values hold positions. Null if values say nothing of where they were parsed. */
  readonly positionKeys: readonly string[] | null;
}

export interface CharsForm {
  /** The rule that is skipped. */
  readonly whitespace: number;
  /** The ranges of the `@word` characters. */
  readonly word: readonly number[];
  /** Each two characters are marks that follow each other within some literal. */
  readonly pairs: string;
}

export interface LexerForm {
  readonly kinds: readonly string[];
  readonly tables: LexerTables;
  /** The kinds that have endlessly many texts, such as names, as opposed to keywords and punctuation. */
  readonly openKinds: readonly string[];
  /** A text for each kind that values do not store. */
  readonly spellings: readonly (readonly [kind: string, text: string])[];
  /** Texts that the lexer skips and that change its mode, with the mode in which they do. */
  readonly bridges: readonly (readonly [mode: number, text: string])[];
  readonly sources: readonly TokenSource[];
  /** Functions take part in making tokens, so the tables do not tell the whole story. */
  readonly hasExterns: boolean;
}

/** An arm of a lexer rule. Without a kind it makes no token for the parser, and matters for the mode it leads to, or -1 if it pops one. */
export type TokenSource = readonly [rule: number, arm: number, mode: number, kind: string | null, leadsTo: number];

export interface RuleForm {
  readonly name: string;
  readonly arms: readonly Form[];
  /** How each arm builds its value. A single pattern stands for all arms. */
  readonly patterns: readonly Pattern[];
  readonly yields: "value" | "text" | "extern";
  readonly skips: boolean;
  readonly isChecked: boolean;
  readonly isLeftRecursive: boolean;
  /** It can start with a name or a number, so a bracket at its start does not continue what came before. */
  readonly isOperand: boolean;
  /** The marks and blanks that could be taken for more of its text. */
  readonly tail: string;
  /** With precedence, for each arm: its level if it starts with the rule, and that of an operand at its end, or -1. */
  readonly levels: readonly (readonly [level: number, operandLevel: number])[];
}

/** What a literal is to the arm that it stands in, as far as the spaces around it go. */
export type LiteralPlace = "plain" | "prefix" | "postfix" | "bracket" | "operand" | "spaced";

export type Form =
  | { readonly kind: "literal"; readonly text: string; readonly place: LiteralPlace; readonly ignoresCase: boolean }
  /** Pairs of a first and a last code point. */
  | { readonly kind: "chars"; readonly ranges: readonly number[] }
  | {
      readonly kind: "token";
      readonly kinds: readonly string[];
      readonly place: LiteralPlace;
      readonly negated: boolean;
    }
  /** `side` marks the operands of an arm with precedence. */
  | { readonly kind: "call"; readonly rule: number; readonly side: "left" | "right" | null }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Form[] }
  | { readonly kind: "repeat"; readonly body: Form; readonly min: number; readonly max: number }
  | { readonly kind: "lookahead"; readonly body: Form; readonly negated: boolean }
  /** `wrapper` is the `$type` of the `{ $type, value }` node that holds what it matches. */
  | { readonly kind: "field"; readonly slot: number; readonly body: Form; readonly wrapper: string | null }
  | { readonly kind: "end" };

/** A value with holes, which an arm's fields fill. */
export type Pattern =
  | { readonly kind: "slot"; readonly slot: number; readonly arity: "one" | "optional" | "many" }
  /** The text of the token in the slot. */
  | { readonly kind: "text"; readonly slot: number }
  | { readonly kind: "constant"; readonly value: string | number | boolean }
  | { readonly kind: "object"; readonly tag: string | null; readonly fields: readonly (readonly [string, Pattern])[] }
  /** Items, then any number that `rest` stands for, then more items. */
  | {
      readonly kind: "list";
      readonly before: readonly Pattern[];
      readonly rest: Pattern | null;
      readonly after: readonly Pattern[];
    }
  /** An ignored part does not depend on the text. An opaque one does, in a way that cannot be undone. */
  | { readonly kind: "ignored" | "opaque" };

/** A `ParseResult`, from whichever copy of the runtime. */
export type ParseVerdict =
  | { readonly ok: true; readonly value: unknown; readonly end: number }
  | {
      readonly ok: false;
      readonly error: { readonly code: string; readonly offset: number; readonly message: string };
    };

/** Runs the real parser from any rule. */
export type RuleParser = (rule: string, text: string, partial: boolean) => ParseVerdict;

export type ParsersByRule<Context> = Readonly<
  Record<string, { tryParse(text: string, options: { context: Context | undefined; partial: boolean }): ParseVerdict }>
>;

export function ruleParserOf<Context>(parsers: ParsersByRule<Context>, context: Context | undefined): RuleParser {
  return (rule, text, partial) => {
    const parser = parsers[rule];
    if (!parser) throw new RangeError(`the grammar has no rule ${rule}`);
    return parser.tryParse(text, { context, partial });
  };
}

/** Short ways to write a blueprint. */
export const blueprintForms = {
  lit: (text: string, place: LiteralPlace = "plain", ignoresCase = false): Form => ({
    kind: "literal",
    text,
    place,
    ignoresCase,
  }),
  chars: (...ranges: number[]): Form => ({ kind: "chars", ranges }),
  token: (kinds: string[], place: LiteralPlace = "plain", negated = false): Form => ({
    kind: "token",
    kinds,
    place,
    negated,
  }),
  call: (rule: number, side: "left" | "right" | null = null): Form => ({ kind: "call", rule, side }),
  seq: (...items: Form[]): Form => ({ kind: "sequence", items }),
  alt: (...items: Form[]): Form => ({ kind: "choice", items }),
  opt: (body: Form): Form => ({ kind: "repeat", body, min: 0, max: 1 }),
  many: (body: Form, min = 0): Form => ({ kind: "repeat", body, min, max: Number.POSITIVE_INFINITY }),
  ahead: (body: Form, negated: boolean): Form => ({ kind: "lookahead", body, negated }),
  field: (slot: number, body: Form, wrapper: string | null = null): Form => ({ kind: "field", slot, body, wrapper }),
  end: (): Form => ({ kind: "end" }),
  slot: (slot: number, arity: "one" | "optional" | "many" = "one"): Pattern => ({ kind: "slot", slot, arity }),
  text: (slot: number): Pattern => ({ kind: "text", slot }),
  constant: (value: string | number | boolean): Pattern => ({ kind: "constant", value }),
  object: (tag: string | null, ...fields: [string, Pattern][]): Pattern => ({ kind: "object", tag, fields }),
  list: (before: Pattern[], rest: Pattern | null = null, after: Pattern[] = []): Pattern => ({
    kind: "list",
    before,
    rest,
    after,
  }),
  ignored: (): Pattern => ({ kind: "ignored" }),
  opaque: (): Pattern => ({ kind: "opaque" }),
  rule: (name: string, arms: Form[], traits: Partial<RuleForm> = {}): RuleForm => ({
    name,
    arms,
    patterns: [],
    yields: "value",
    skips: true,
    isChecked: false,
    isLeftRecursive: false,
    isOperand: false,
    tail: "",
    levels: [],
    ...traits,
  }),
};

export function ruleAt({ rules }: Blueprint, number: number): RuleForm {
  const rule = rules[number];
  if (!rule) throw new RangeError(`the grammar has no rule ${number}`);
  return rule;
}

export function numberOfRule({ rules, ruleCount }: Blueprint, name: string): number {
  const number = rules.findIndex((rule) => rule.name === name);
  if (number < 0 || number >= ruleCount) throw new RangeError(`the grammar has no rule ${name}`);
  return number;
}

/** The form and all within it that take part in a match, parents first. */
export function formsWithin(form: Form, found: Form[] = []): Form[] {
  found.push(form);
  if ("items" in form) for (const item of form.items) formsWithin(item, found);
  else if (form.kind === "repeat" || form.kind === "field") formsWithin(form.body, found);
  return found;
}

import type { LexerTables } from "@tbnf/runtime";
import type { RuntimeExpr } from "./exprs.ts";

/** A grammar as printers and samplers see it. The layout is private to one version of the generator. */
export interface RuntimeGrammar {
  readonly start: string;
  /** The parser's rules, and after them any that only whitespace, patterns and tokens are made of. */
  readonly rules: readonly RuntimeRule[];
  /** How many of `rules` are the parser's. */
  readonly ruleCount: number;
  readonly chars: RuntimeChars | null;
  readonly lexer: RuntimeLexer | null;
  /** The keys under which values hold positions. Null if values say nothing of where they were parsed. */
  readonly positionKeys: readonly string[] | null;
  /** The key of the literals that say how a node was written, if any has them. Like positions, they are only hints. */
  readonly hintKey: string | null;
}

export interface RuntimeChars {
  /** The rule that is skipped. */
  readonly whitespace: number;
  /** The other rules that scopes skip. */
  readonly otherWhitespaces: readonly number[];
  readonly hasScopes: boolean;
  readonly hasCommits: boolean;
  /** Each two characters are marks that follow each other within some literal. */
  readonly pairs: string;
}

export interface RuntimeLexer {
  readonly kinds: readonly string[];
  readonly tables: LexerTables;
  /** The kinds that have endlessly many texts, such as names, as opposed to keywords and punctuation. */
  readonly openKinds: readonly string[];
  /** A text for each kind that values do not store. */
  readonly spellings: readonly (readonly [kind: string, text: string])[];
  /** Texts that the lexer skips and that change its mode, with the mode in which they do. */
  readonly modeSwitches: readonly (readonly [mode: number, text: string])[];
  readonly sources: readonly TokenSource[];
  /** Functions take part in making tokens, so the tables do not tell the whole story. */
  readonly hasExterns: boolean;
}

/**
 * An arm of a lexer rule. Without a kind it makes no token for the parser, and matters only as it changes the mode.
 * `nextMode` is -1 unless it names one.
 */
export type TokenSource = readonly [rule: number, arm: number, mode: number, kind: string | null, nextMode: number];

export interface RuntimeRule {
  /** As users know it: a level has the name of its table, an operator its own, and a pattern its source. */
  readonly name: string;
  /** Unless null, it is a part of another rule, and no parse starts from it. */
  readonly part: "level" | "operator" | "pattern" | null;
  readonly arms: readonly RuntimeExpr[];
  /** How each arm builds its value. A single pattern stands for all arms. */
  readonly patterns: readonly ValuePattern[];
  readonly yields: "value" | "text" | "extern";
  /** Whitespace may stand between its parts. */
  readonly skips: boolean;
  readonly skipsOnEntry: boolean;
  /** It skips, and can stand amid text in which a space counts. */
  readonly isEmbedded: boolean;
  /** A function or TypeScript can refuse what it matches. */
  readonly isChecked: boolean;
  readonly isLeftRecursive: boolean;
  /** The rule whose left recursion grows through this one, or -1. */
  readonly leader: number;
  /** Its arms can take the items of their fields in several orders, of which positions may tell the right one. */
  readonly interleaves: boolean;
  /** It can start with a name or a number, so a bracket at its start does not continue what came before. */
  readonly isOperand: boolean;
  /** The marks and blanks that could be taken for more of its text. */
  readonly tail: string;
  /** With precedence, for each arm: its level if it starts with the rule, and that of an operand at its end, or -1. */
  readonly levels: readonly (readonly [level: number, operandLevel: number])[];
  /** The rule of the operator table that it is or belongs to, or -1. */
  readonly table: number;
  /** For a part of a table. Atoms and prefix operators have level 0, and the others count up from the tightest. */
  readonly level: number;
  /** The loosest level of postfix operators that is not looser than `level`, or 0. */
  readonly postfixLevel: number;
  /** For a table, the arms of its levels that the grammar spells out: the operators in their order, then the atom. */
  readonly operators: readonly (readonly [rule: number, arm: number])[];
}

/** `hints` is a list that a value may lack, and that gives way where it does not fit. */
export type SlotArity = "one" | "optional" | "many" | "hints";

/** A value with holes, which an arm's fields fill. */
export type ValuePattern =
  | { readonly kind: "slot"; readonly slot: number; readonly arity: SlotArity }
  /** The text of the token in the slot. */
  | { readonly kind: "text"; readonly slot: number }
  | { readonly kind: "constant"; readonly value: string | number | boolean }
  | {
      readonly kind: "object";
      readonly tag: string | null;
      readonly fields: readonly (readonly [string, ValuePattern])[];
    }
  /** Items, then any number that `rest` stands for, then more items. */
  | {
      readonly kind: "list";
      readonly before: readonly ValuePattern[];
      readonly rest: ValuePattern | null;
      readonly after: readonly ValuePattern[];
    }
  /** An ignored part does not depend on the text. An opaque one does, in a way that cannot be undone. */
  | { readonly kind: "ignored" | "opaque" };

/** A `ParseResult`, from whichever copy of the runtime. */
export type RuleParseResult =
  | { readonly ok: true; readonly value: unknown; readonly end: number }
  | {
      readonly ok: false;
      readonly error: { readonly code: string; readonly offset: number; readonly message: string };
    };

/** Runs the real parser from any rule. */
export type RuleParser = (rule: string, text: string, partial: boolean) => RuleParseResult;

export type ParsersByRule<Context> = Readonly<
  Record<
    string,
    { tryParse(text: string, options: { context: Context | undefined; partial: boolean }): RuleParseResult }
  >
>;

export function ruleParserOf<Context>(parsers: ParsersByRule<Context>, context: Context | undefined): RuleParser {
  return (rule, text, partial) => {
    const parser = parsers[rule];
    if (!parser) throw new RangeError(`the grammar has no rule ${rule}`);
    return parser.tryParse(text, { context, partial });
  };
}

/** As `exprBuilders`. */
export const patternBuilders = {
  slot: (slot: number, arity: SlotArity = "one"): ValuePattern => ({ kind: "slot", slot, arity }),
  text: (slot: number): ValuePattern => ({ kind: "text", slot }),
  constant: (value: string | number | boolean): ValuePattern => ({ kind: "constant", value }),
  object: (tag: string | null, fields: [string, ValuePattern][]): ValuePattern => ({ kind: "object", tag, fields }),
  list: (before: ValuePattern[], rest: ValuePattern | null = null, after: ValuePattern[] = []): ValuePattern => ({
    kind: "list",
    before,
    rest,
    after,
  }),
  ignored: (): ValuePattern => ({ kind: "ignored" }),
  opaque: (): ValuePattern => ({ kind: "opaque" }),
};

export function runtimeRule(name: string, arms: RuntimeExpr[], traits: Partial<RuntimeRule> = {}): RuntimeRule {
  return {
    name,
    part: null,
    arms,
    patterns: [],
    yields: "value",
    skips: true,
    skipsOnEntry: false,
    isEmbedded: false,
    isChecked: false,
    isLeftRecursive: false,
    leader: -1,
    interleaves: false,
    isOperand: false,
    tail: "",
    levels: [],
    table: -1,
    level: -1,
    postfixLevel: 0,
    operators: [],
    ...traits,
  };
}

/** -1 if it has none. */
export function hintSlotOf(pattern: ValuePattern | undefined): number {
  const parts = pattern?.kind === "object" ? pattern.fields.map(([, part]) => part) : [];
  return parts.flatMap((part) => (part.kind === "slot" && part.arity === "hints" ? part.slot : []))[0] ?? -1;
}

export function ruleAt({ rules }: RuntimeGrammar, number: number): RuntimeRule {
  const rule = rules[number];
  if (!rule) throw new RangeError(`the grammar has no rule ${number}`);
  return rule;
}

export function numberOfRule({ rules, ruleCount }: RuntimeGrammar, name: string): number {
  const number = rules.findIndex((rule) => rule.name === name && rule.part === null);
  if (number < 0 || number >= ruleCount) throw new RangeError(`the grammar has no rule ${name}`);
  return number;
}

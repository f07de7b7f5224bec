// What the JavaScript and TypeScript grammars share. These types are as much of the generated ones as it needs.

interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

interface Lexer {
  readonly text: string;
  readonly mode: string;
}

interface LexerControl extends Lexer {
  readonly input: string;
  readonly offset: number;
  readonly kind: string;
  readonly channel: string;
  seek(offset: number): void;
}

export interface Parser {
  readonly input: string;
  peek(distance: number): Token | null;
}

interface Bracket {
  /** `head` is the parenthesis of an `if` or a loop, after which a statement starts. */
  readonly role: "block" | "head" | "template" | "other";
  isStrict: boolean;
}

interface Place {
  /** The brackets that are open. */
  readonly outer: Bracket[];
  bracket: Bracket;
  /** The text of the last token that the parser sees. For a property's name it is ".name", which is no keyword. */
  last: string;
  /** Whether that token ends an operand, so that a slash divides. */
  isAfterOperand: boolean;
  /** Whether only directives, such as "use strict", have come in the block so far. */
  isInPrologue: boolean;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));
const BEFORE_OPERAND = words(
  "await case default delete do else extends in instanceof new return throw typeof void yield",
);
const BEFORE_HEAD = words("for if while with");
const BEFORE_BLOCK = words("; ) } => do else");
/** These follow an operand or come before one, and so change nothing. */
const UNARY = words("++ -- !");
const LINE_END = /[\r\n\u2028\u2029]/;

const places = new WeakMap<object, Place>();

function placeOf(lexer: object): Place {
  let place = places.get(lexer);
  if (!place) {
    place = {
      outer: [],
      bracket: { role: "block", isStrict: false },
      last: ";",
      isAfterOperand: false,
      isInPrologue: true,
    };
    places.set(lexer, place);
  }
  return place;
}

export const lexerBase = {
  // With these two, an editor's document reads again only near an edit.
  serialize: (lexer: Lexer): string => JSON.stringify(placeOf(lexer)),
  deserialize(lexer: Lexer, state: string): void {
    places.set(lexer, JSON.parse(state));
  },
  afterToken(lexer: LexerControl): void {
    const { kind } = lexer;
    // The JavaScript grammar reads a template by single characters, and would end it at an escaped backtick.
    if (kind === "TemplateStringAtom" && lexer.text === "\\")
      lexer.seek(Math.min(lexer.offset + 1, lexer.input.length));
    if (lexer.channel !== "DEFAULT_TOKEN_CHANNEL" || kind === "HashBangLine" || kind.endsWith("Atom")) return;
    const { text } = lexer;
    const place = placeOf(lexer);
    const isProperty = (place.last === "." || place.last === "?.") && /^[a-z]/.test(text);
    if (kind === "StringLiteral" && place.isInPrologue && text.slice(1, -1) === "use strict")
      place.bracket.isStrict = true;
    place.isInPrologue &&= kind === "StringLiteral" || text === ";";
    if (text === "(" || text === "[" || text === "{" || text === "${") open(place, text);
    else if (text === ")" || text === "]" || text === "}") close(place);
    else if (kind === "BackTick") place.isAfterOperand = lexer.mode !== "TEMPLATE";
    else if (kind.includes("Literal") || isProperty) place.isAfterOperand = true;
    else if (!UNARY.has(text))
      place.isAfterOperand = /^[\p{ID_Start}$_\\][^*]*$/u.test(text) && !BEFORE_OPERAND.has(text);
    // `for await (` is a head too.
    if (text !== "await" || place.last !== "for") place.last = isProperty ? `.${text}` : text;
  },
};

function open(place: Place, text: string): void {
  const { bracket, last } = place;
  const startsStatement = BEFORE_BLOCK.has(last) || ((last === "{" || last === ":") && bracket.role === "block");
  const isBlock = text === "{" && (place.isAfterOperand || startsStatement);
  const role = isBlock
    ? "block"
    : text === "${"
      ? "template"
      : text === "(" && BEFORE_HEAD.has(last)
        ? "head"
        : "other";
  place.outer.push(bracket);
  place.bracket = { role, isStrict: bracket.isStrict };
  place.isAfterOperand = false;
  place.isInPrologue = isBlock;
}

function close(place: Place): void {
  place.isAfterOperand = place.bracket.role === "other";
  place.bracket = place.outer.pop() ?? place.bracket;
}

export const IsRegexPossible = (lexer: Lexer): boolean => !placeOf(lexer).isAfterOperand;
export const IsInTemplateString = (lexer: Lexer): boolean => placeOf(lexer).bracket.role === "template";
export const IsStrictMode = (lexer: Lexer): boolean => placeOf(lexer).bracket.isStrict;

/** For the actions, whose work `afterToken` does. */
export const nothing = (): void => {};

/** What lies between two tokens is blanks and comments, and a line end counts in either. */
export function lineTerminatorAhead(parser: Parser): boolean {
  return LINE_END.test(parser.input.slice(parser.peek(-1)?.end, parser.peek(0)?.start));
}

export const notLineTerminator = (parser: Parser): boolean => !lineTerminatorAhead(parser);

export const nextIs =
  (text: string) =>
  (parser: Parser): boolean =>
    parser.peek(0)?.text === text;

export const nextIsNoneOf =
  (...texts: string[]) =>
  (parser: Parser): boolean =>
    !texts.includes(parser.peek(0)?.text ?? "");

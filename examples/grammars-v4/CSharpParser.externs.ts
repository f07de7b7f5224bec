// For csharp/v7.
import type { LexerBase, LexerControl, LexerView, ParserView } from "./CSharpParser.js";
import { Preprocessor } from "./csharp-preprocessor.js";

/** The `context` parse option: the symbols that `#if` finds defined. */
export type Context = { readonly symbols?: readonly string[] } | undefined;

interface State {
  readonly preprocessor: Preprocessor;
  /** The words so far of the directive that is being read. */
  directive: string[];
  /** The interpolated strings that are open, each with the number of brackets open in its hole. */
  readonly strings: { readonly isVerbatim: boolean; brackets: number }[];
}

const states = new WeakMap<LexerView, State>();

function stateOf(lexer: LexerView, context: Context): State {
  let state = states.get(lexer);
  if (!state) {
    state = { preprocessor: new Preprocessor(context?.symbols ?? []), directive: [], strings: [] };
    states.set(lexer, state);
  }
  return state;
}

export const CSharpLexerBase: LexerBase<Context> = {
  afterToken(lexer, context) {
    const state = stateOf(lexer, context);
    if (lexer.kind === "DIRECTIVE_NEW_LINE") endDirective(lexer, state);
    else if (lexer.channel === "DIRECTIVE") state.directive.push(lexer.text);
    else followStrings(lexer, state);
  },
};

/** Code that is left out need not be made of tokens, so the line's end takes it in, up to the next directive. */
function endDirective(lexer: LexerControl, state: State): void {
  const isSound = state.preprocessor.follow(state.directive);
  state.directive = [];
  if (isSound && state.preprocessor.isActive) return;
  const nextDirective = /^[ \t]*#/gm;
  nextDirective.lastIndex = lexer.offset;
  const end = isSound ? nextDirective.exec(lexer.input)?.index : undefined;
  // No parser rule takes the token, so showing it makes a syntax error of the directive.
  if (end === undefined) lexer.setChannel("DEFAULT_TOKEN_CHANNEL");
  else lexer.seek(end);
}

/** A hole of a string ends at its own closing brace. Before that, a colon outside brackets starts its format. */
function followStrings(lexer: LexerControl, { strings }: State): void {
  const { kind } = lexer;
  const string = strings[strings.length - 1];
  if (kind.startsWith("INTERPOLATED_")) strings.push({ isVerbatim: lexer.text.includes("@"), brackets: 0 });
  else if (!string) return;
  else if (kind === "DOUBLE_QUOTE_INSIDE") strings.pop();
  else if (/^OPEN_(PARENS|BRACKET|BRACE)$/.test(kind)) string.brackets++;
  else if (/^CLOSE_(PARENS|BRACKET|BRACE)$/.test(kind) && string.brackets > 0) string.brackets--;
  else if (kind === "COLON" && string.brackets === 0) lexer.setMode("INTERPOLATION_FORMAT");
  else if (kind === "CLOSE_BRACE") {
    lexer.skip();
    lexer.popMode();
  }
}

export function IsVerbatiumDoubleQuoteInside(lexer: LexerView, context: Context): boolean {
  const { strings } = stateOf(lexer, context);
  return strings[strings.length - 1]?.isVerbatim ?? false;
}

export const IsRegularCharInside = (lexer: LexerView, context: Context): boolean =>
  !IsVerbatiumDoubleQuoteInside(lexer, context);

// `afterToken` does the work of the actions.
const nothing = (): void => {};

export {
  nothing as OnCloseBrace,
  nothing as OnCloseBraceInside,
  nothing as OnColon,
  nothing as OnDoubleQuoteInside,
  nothing as OnInterpolatedRegularStringStart,
  nothing as OnInterpolatedVerbatiumStringStart,
  nothing as OnOpenBrace,
  nothing as OpenBraceInside,
};

/** `=>`, `>>` and `>>=` are two tokens each, with nothing between them. */
const lastTwoTouch = (parser: ParserView): boolean => parser.peek(-2)?.end === parser.peek(-1)?.start;

export { lastTwoTouch as IsRightArrow, lastTwoTouch as IsRightShift, lastTwoTouch as IsRightShiftAssignment };

/** Whether `var a = 1, b = 2` is wrong depends on whether there is a type called `var`, which is no matter of syntax. */
export const IsLocalVariableDeclaration = (): boolean => true;

import { asciiName, NameTable } from "../shared/spelling.ts";

/** ANTLR's keywords, and members of the classes that its targets derive parsers and contexts from. */
const RESERVED = new Set(
  `import fragment lexer parser grammar protected public private returns locals throws catch finally mode options
  tokens channels rule children parent stop exception state context text constructor match consume reset depth
  payload accept invokingState ruleIndex ruleNames precedence interpreter vocabulary toString getText getChild
  EOF HIDDEN SKIP MORE DEFAULT_MODE DEFAULT_TOKEN_CHANNEL MIN_CHAR_VALUE MAX_CHAR_VALUE
  VOCABULARY RuntimeMetaData Token ATN yield parserRule makeRuleNames makeLiteralNames makeSymbolicNames
  clone finalize getClass hashCode notify notifyAll wait addContextToParseTree dumpDFA exitRule matchWildcard
  isEmpty isExpectedToken isMatchedEOF isTrace removeErrorListeners removeLastChild removeParseListeners
  setAltNumber setState toStringTree triggerEnterRuleEvent triggerExitRuleEvent getATN getATNWithBypassAlts
  getAltNumber getBuildParseTree getChildCount getContext getCurrentToken getDFAStrings getErrorHandler
  getErrorListenerDispatch getErrorListeners getExpectedTokens getExpectedTokensWithinCurrentRule getGrammarFileName
  getInputStream getInterpreter getInvokingContext getNumberOfSyntaxErrors getParent getParseInfo getParseListeners
  getPayload getPrecedence getRuleContext getRuleIndex getRuleIndexMap getRuleInvocationStack getRuleNames
  getSerializedATN getSourceInterval getSourceName getStart getState getStop getTokenFactory getTokenNames
  getTokenStream getTokenTypeMap getTokens getTrimParseTree getVocabulary`.split(/\s+/),
);

/** The constants that ANTLR makes for literals and for rules. */
const MADE_UP = /^(T__\d+$|RULE_[a-z])/;

/** ANTLR tells rules from tokens by the case of the first letter. A name that already suits it is kept. */
export class AntlrNames {
  readonly #table = new NameTable();

  rule(name: string, wish: string = name): string {
    return this.#table.of(`rule ${name}`, unreserved(asciiName(wish).replace(/^./, (letter) => letter.toLowerCase())));
  }

  token(kind: string): string {
    const named = /^[A-Z]/.test(kind) ? kind : kind.toUpperCase();
    const wish = kind.startsWith('"') ? `LITERAL_${asciiName(kind)}`.toUpperCase() : named;
    return this.#table.of(`token ${kind}`, unreserved(asciiName(wish).replace(/^./, (letter) => letter.toUpperCase())));
  }
}

export function unreserved(name: string): string {
  return RESERVED.has(name) || MADE_UP.test(name) ? `${name}_` : name;
}

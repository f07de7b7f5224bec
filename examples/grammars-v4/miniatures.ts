const raw = String.raw;

/**
 * For each binding, the lexer and parser rules of a small language that has the same hooks, modes and token kinds as the
 * real grammar. The tests run on these, since the real ones are not part of this project.
 */
export const MINIATURES: Record<string, readonly [lexer: string, parser: string]> = {
  Python3: [
    raw`tokens { INDENT, DEDENT }
    NEWLINE : ({atStartOfInput()}? ' ' | '\r'? '\n') [ \t]* {onNewLine();} ;
    OPEN_PAREN : '(' {openBrace();} ; CLOSE_PAREN : ')' {closeBrace();} ;
    COLON : ':' ; DOT : '.' ; NAME : [a-z]+ ; BLANK : (' ' | '#' ~[\n]* | '\\\n') -> skip ; UNKNOWN_CHAR : . ;`,
    `file : line* EOF ;
    line : (capture | NAME '.' | '(' NAME* ')')+ (NEWLINE | ':' NEWLINE INDENT line+ DEDENT) ;
    capture : NAME {CannotBeDotLpEq()}? {CannotBePlusMinus()}? ;`,
  ],
  Python: [
    raw`tokens { INDENT, DEDENT, FSTRING_MIDDLE }
    FSTRING_START : 'f"' ; LBRACE : '{' ; RBRACE : '}' ; LPAR : '(' ; RPAR : ')' ; COLONEQUAL : ':=' ; COLON : ':' ;
    NAME : [a-z]+ ; NEWLINE : '\n' ; BLANK : ([ \t\f]+ | '#' ~[\n]*) -> channel(HIDDEN) ; ERRORTOKEN : . ;
    mode DQ1__FSTRING_MODE;
    FSTRING_END : '"' ; FIELD : '{' -> type(LBRACE) ; TEXT : (~["{}] | '{{' | '\\{') -> type(FSTRING_MIDDLE) ;
    mode DQ1__FSTRING_FORMAT_SPECIFICATION_MODE;
    INNER : '{' -> type(LBRACE) ; DONE : '}' -> type(RBRACE) ; FORMAT : ~[{}]+ -> type(FSTRING_MIDDLE) ;`,
    `file : line* EOF ;
    line : value (NEWLINE | ':' NEWLINE INDENT line+ DEDENT) ;
    value : NAME | '(' value (':=' | ':') value ')' | FSTRING_START part* FSTRING_END ;
    part : FSTRING_MIDDLE | LBRACE value (':' part*)? RBRACE ;`,
  ],
  JavaScript: [
    raw`HashBangLine : {IsStartOfFile()}? '#!' ~[\n]* ;
    Blank : ([ \n] | '/*' .*? '*/') -> channel(HIDDEN) ;
    RegexLiteral : '/' ~[/*\n]+ {IsRegexPossible()}? '/' ;
    StringLiteral : '"' ~'"'* '"' ; BackTick : '\u0060' -> pushMode(TEMPLATE) ;
    HoleEnd : {IsInTemplateString()}? '}' -> popMode ;
    Reserved : {IsStrictMode()}? 'let' ; Sloppy : {!IsStrictMode()}? 'let' ; Return : 'return' ;
    Name : [a-z]+ ; Semicolon : ';' ; Mark : '++' | [/(){}.:=!] ;
    mode TEMPLATE;
    TemplateEnd : '\u0060' -> type(BackTick), popMode ; Hole : '$' '{' -> pushMode(DEFAULT_MODE) ; TemplateStringAtom : . ;`,
    `file : statement* EOF ;
    statement : 'return' ({notLineTerminator()}? Name)? end | {notOpenBraceAndNotFunction()}? Name end ;
    end : ';' | EOF | {lineTerminatorAhead()}? | {closeBrace()}? ;`,
  ],
  TypeScript: [
    "Name : [a-z]+ ; Number : '0' [0-9] {!IsStrictMode()}? ; StringLiteral : '\"' ~'\"'* '\"' ; Blank : ' ' -> skip ;",
    `file : StringLiteral? Name {p("of")}? Number EOF ;`,
  ],
  Go: [
    "Name : [a-z]+ ; Star : '*' ; Open : '(' ; Close : ')' ; Dot : '.' ; Blank : ' ' -> skip ;",
    `file : value {closingBracket()}? EOF ;
    value : {isOperand()}? Name | {isConversion()}? conversion | '*' value | value '.' Name
          | value '(' ({isTypeArgument()}? type | {isExpressionArgument()}? value) ')' ;
    conversion : type '(' value ')' ;
    type : Name | '*' type ;`,
  ],
  CSharp: [
    raw`channels { DIRECTIVE }
    INTERPOLATED_START : '$' '@'? '"' -> pushMode(STRING) ; SHARP : '#' -> skip, mode(LINE) ;
    OPEN_BRACE : '{' ; CLOSE_BRACE : '}' ; OPEN_PARENS : '(' ; CLOSE_PARENS : ')' ; COLON : ':' ; GT : '>' ;
    NAME : [a-z]+ ; BLANK : [ \n] -> skip ;
    mode STRING;
    HOLE : '{' -> skip, pushMode(DEFAULT_MODE) ; DOUBLE_QUOTE_INSIDE : '"' -> popMode ;
    ESCAPE : {IsRegularCharInside()}? '\\' . | {IsVerbatiumDoubleQuoteInside()}? '""' ; CHAR : . ;
    mode INTERPOLATION_FORMAT; FORMAT_END : '}' -> skip, popMode ; FORMAT : ~'}'+ ;
    mode LINE;
    WORD : ([a-zA-Z]+ | [()!] | '&&' | '||' | '==' | '!=') -> channel(DIRECTIVE) ; GAP : ' ' -> skip ;
    DIRECTIVE_NEW_LINE : '\n' -> channel(DIRECTIVE), mode(DEFAULT_MODE) ;`,
    "file : (NAME | '>' '>' {IsRightShift()}?)* EOF ;",
  ],
};

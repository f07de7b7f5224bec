// Modes, a recursive token, hidden tokens, left recursion, and choices that only a search can make.
grammar modes;

file : item* EOF ;

item
    : declaration
    | expr ';'
    | 'if' expr item ('else' item)?
    | '{' item* '}'
    ;

declaration : type names+=NAME (',' names+=NAME)* ('=' expr)? ';' ;

type
    : NAME ('<' type (',' type)* '>')?
    | type '*'
    ;

expr
    : expr '(' (expr (',' expr)*)? ')'       # Call
    | '(' type ')' expr                      # Cast
    | <assoc=right> expr '^' expr            # Power
    | expr op=('*' | '<' | '>' | 'and') expr # Binary
    | expr 'between' expr 'and' expr         # Between
    | '(' expr ')'                           # Group
    | OPEN (TEXT | HOLE expr '}')* CLOSE     # Template
    | (NAME | NUMBER | RAW)                  # Atom
    ;

LEFT : '{' -> pushMode(DEFAULT_MODE) ;
RIGHT : '}' -> popMode ;
OPEN : '"' -> pushMode(STRING) ;
RAW_START : '`' -> more, pushMode(VERBATIM) ;
NAME : [\p{L}_] [\p{L}\p{N}_]* ;
NUMBER : [0-9]+ ;
COMMENT : '/*' (COMMENT | .)*? '*/' -> channel(HIDDEN) ;
SPACE : [ \t\r\n]+ -> skip ;

mode STRING;

HOLE : '${' -> pushMode(DEFAULT_MODE) ;
TEXT : ~["$\\]+ | '\\' . | '$' ;
CLOSE : '"' -> popMode ;

mode VERBATIM;

RAW : '`' -> popMode ;
RAW_PART : . -> more ;

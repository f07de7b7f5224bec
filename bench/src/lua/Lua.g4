// Left-factored, so that prediction hardly ever looks past one token.
grammar Lua;

chunk : block EOF ;

block : statement* ('return' exprs? ';'?)? ;

statement
    : suffixed ((',' suffixed)* '=' exprs)?
    | 'local' ('function' NAME definition | names ('=' exprs)?)
    | 'if' expr 'then' block ('elseif' expr 'then' block)* ('else' block)? 'end'
    | 'function' NAME ('.' NAME)* (':' NAME)? definition
    | 'for' names ('=' | 'in') exprs 'do' block 'end'
    | 'while' expr 'do' block 'end'
    | 'repeat' block 'until' expr
    | 'do' block 'end'
    | 'break'
    | 'goto' NAME
    | '::' NAME '::'
    | ';'
    ;

definition : '(' (names (',' '...')? | '...')? ')' block 'end' ;

names : NAME (',' NAME)* ;

exprs : expr (',' expr)* ;

expr
    : <assoc=right> expr '^' expr
    | ('not' | '#' | '-' | '~') expr
    | expr ('*' | '/' | '//' | '%') expr
    | expr ('+' | '-') expr
    | <assoc=right> expr '..' expr
    | expr ('<<' | '>>') expr
    | expr '&' expr
    | expr '~' expr
    | expr '|' expr
    | expr ('<' | '>' | '<=' | '>=' | '~=' | '==') expr
    | expr 'and' expr
    | expr 'or' expr
    | suffixed
    | table
    | 'function' definition
    | ('nil' | 'true' | 'false' | '...' | NUMBER | STRING)
    ;

suffixed : (NAME | '(' expr ')') ('.' NAME | '[' expr ']' | (':' NAME)? arguments)* ;

arguments
    : '(' exprs? ')'
    | table
    | STRING
    ;

table : '{' (field ((',' | ';') field)* (',' | ';')?)? '}' ;

field : ('[' expr ']' '=' | NAME '=')? expr ;

NAME : [a-zA-Z_] [a-zA-Z0-9_]* ;
NUMBER : '0' [xX] [0-9a-fA-F.]+ ([pP] [+-]? [0-9]+)? | '.'? [0-9] [0-9.]* ([eE] [+-]? [0-9]+)? ;
STRING : '"' (~["\\\n] | '\\' .)* '"' | '\'' (~['\\\n] | '\\' .)* '\'' | LONG ;
fragment LONG : '[[' .*? ']]' | '[=[' .*? ']=]' | '[==[' .*? ']==]' ;
COMMENT : '--' (LONG | ~'\n'*) -> skip ;
BLANK : [ \t\r\n]+ -> skip ;

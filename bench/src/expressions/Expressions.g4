grammar Expressions;

program : (expr ';')* EOF ;

expr
    : '-' expr
    | expr ('*' | '/' | '%') expr
    | expr ('+' | '-') expr
    | expr ('<<' | '>>') expr
    | expr ('<=' | '>=' | '<' | '>') expr
    | expr ('==' | '!=') expr
    | expr '|' expr
    | expr '&&' expr
    | expr '||' expr
    | '(' expr ')'
    | NUMBER
    | NAME
    ;

NUMBER : [0-9]+ ;
NAME : [a-z_α-ω]+ ;
BLANK : [ \t\n\r]+ -> skip ;

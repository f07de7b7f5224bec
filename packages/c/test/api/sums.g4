grammar sums;

file : (expr ';')* EOF ;
expr : expr '+' expr | '(' expr ')' | '(' NAME ')' expr | NAME ;

NAME : [a-z]+ { note(); } ;
SPACE : ' ' -> skip ;

grammar Calls;

file : call* EOF ;

call : callee=NAME '(' (arguments+=call (',' arguments+=call)*)? ')' ;

NAME : [a-z]+ ;
SPACE : [ \n]+ -> skip ;

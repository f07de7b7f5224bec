// A small part of SQL, as an ordinary ANTLR 4 grammar.
grammar Query;

options {
    caseInsensitive = true;
}

script : query (';' query)* ';'? EOF ;

/** Picks rows of a table and computes columns from them. */
query
    : 'select' columns+=column (',' columns+=column)* 'from' table=NAME ('where' filter=expression)?
      ('order' 'by' key=expression descending='desc'?)?
    ;

column : expression ('as' alias=NAME)? ;

expression
    : '-' operand=expression                          # Negation
    | left=expression op=('*' | '/') right=expression # Binary
    | left=expression op=('+' | '-') right=expression # Binary
    | left=expression op=('=' | '<>' | '<' | '<=' | '>' | '>=') right=expression # Binary
    | 'not' operand=expression                        # Not
    | left=expression op='and' right=expression       # Binary
    | left=expression op='or' right=expression        # Binary
    | '(' expression ')'                              # Group
    | NAME                                            # Field
    | NUMBER                                          # Numeral
    | STRING                                          # Text
    ;

NAME : [\p{L}_] [\p{L}\p{Nd}_]* ;
NUMBER : [0-9]+ ('.' [0-9]+)? ;
STRING : '\'' (~'\'' | '\'\'')* '\'' ;
COMMENT : ('--' ~[\r\n]* | '/*' .*? '*/') -> channel(HIDDEN) ;
SPACE : [ \t\r\n]+ -> skip ;

grammar Json;

text : value EOF ;

value
    : '{' (member (',' member)*)? '}'                      # Members
    | '[' (value (',' value)*)? ']'                        # Items
    | scalar=(STRING | NUMBER | 'true' | 'false' | 'null') # Scalar
    ;

member : STRING ':' value ;

NUMBER : '-'? ('0' | [1-9] [0-9]*) ('.' [0-9]+)? ([eE] [+-]? [0-9]+)? ;
STRING : '"' (~["\\\u0000-\u001F] | '\\' (["\\/bfnrt] | 'u' HEX HEX HEX HEX))* '"' ;
fragment HEX : [0-9a-fA-F] ;
SPACE : [ \t\n\r]+ -> skip ;

grammar Sums;
sum : sum '+' item | item ;
item : '(' sum ')' | NUMBER ;
NUMBER : [0-9]+ ;

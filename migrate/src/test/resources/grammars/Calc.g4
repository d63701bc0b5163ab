/* A calculator. */
grammar Calc;

program : ('let' NAME '=' sum ';')* EOF ;
sum     : sum ('+' | '\u2212') sum | NUMBER | NAME | HEX | TRUE ;

TRUE    : [tT] [rR] [uU] [eE] ;
// Digits alone are decimal.
NUMBER  : Digit+ ('.' Digit+)? ;
HEX     : (Digit | [a-f])+ ;
NAME    : [a-z]+ ;
PI      : 'pi' ;
COMMENT : '/*' .*? '*/' -> channel(HIDDEN) ; // As in C:\users, */ ends it.
SPACE   : [ \t\r\n]+ -> skip ;

fragment Digit : [0-9] ;

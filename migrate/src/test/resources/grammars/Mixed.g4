lexer grammar Mixed;

options { caseInsensitive = true; }

import Shared;

channels { DOCS }
tokens { MADE_UP }

Character : 'char' | 'straße' ;
String    : 'X' [k\u00e0-\u00f6] ;
EXACT options { caseInsensitive = false; } : 'Exact' [a-c]? ;
DIRECTIVE : {getCharPositionInLine() == 0}? '#' [a-z]+ ;
WORD      : [\p{L}_] [\p{L}\p{Nd}]* ;
SLASHES   : '//' ;
SLASH     : '/' ;
STAR      : '*' ;
LINE      : '//' ~[\n]* ('\n' | EOF) -> channel(DOCS) ;
BLOCK     : '/*' (BLOCK | .)*? '*/' -> channel(HIDDEN) ;
LBRACKET  : '[' -> pushMode(LIST) ;
LONG      : '[' LEVEL ']' ;
ARROW     : '<' | '<-' | '<' .+? '>' ;
DOTS      : '.'* ;
QUOTE     : '"' -> more, pushMode(TEXT) ;
AT        : '@' -> pushMode(LIST), pushMode(DEFAULT) ;
CLOSE     : '}' -> popMode ;
SPACE     : [ \n]+ -> skip ;

fragment LEVEL : '=' LEVEL '=' | '[' .*? ']' ;

mode TEXT;
STRING : '"' -> popMode ;
PART   : ('\\' . | ~["\\]) -> more ;

mode LIST;
ITEM       : [a-z]+ -> type(WORD) ;
LIST_SPACE : ' ' -> type(SPACE), channel(HIDDEN) ;
OTHER      : -> skip, popMode ;

mode DEFAULT;
BANG : '!' -> mode(DEFAULT_MODE) ;

lexer grammar Nested;

// Each mode has one shape that nests, among rules that compete with it or with none.
TO_OPEN     : '1' -> mode(OPEN) ;
TO_FENCE    : '2' -> mode(FENCE) ;
TO_BRACKETS : '3' -> mode(BRACKETS) ;
TO_NARROW   : '4' -> mode(NARROW) ;
TO_FLAT     : '5' -> mode(FLAT) ;
HINT        : '/*!' .*? '*/' ;
COMMENT     : '/*' (COMMENT | .)*? '*/' -> channel(HIDDEN) ;
OPERATOR    : [/*]+ '!'? ;
BANG        : '!' (COMMENT | ' ') ;
WORD        : [a-z]+ ;
SPACE       : ' ' -> skip ;

mode OPEN;
SIGNS    : '(*' [(*)]* ;
UNCLOSED : '(*' (UNCLOSED | .)*? ('*)' | EOF) ;
LEFT     : '(' ;
STAR     : '*' ;

mode FENCE;
LONG   : '[' LEVEL ']' ;
RAW    : 'r' HASHES -> mode(DEFAULT_MODE) ;
SQUARE : '[' -> skip ;
RUN    : [[=\]]+ 'r' ;
fragment LEVEL  : '=' LEVEL '=' | '[' .*? ']' ;
fragment HASHES : '"' .*? '"' | '#' HASHES '#' ;

mode BRACKETS;
IF    : 'a' | 'a()' ;
CALL  : 'a'+ (' '? PARENS)? ;
BLOCK : '{' (~[{}] | BLOCK)*? '}' ;
fragment PARENS : '(' (PARENS | [a {}])* ')' ;

mode NARROW;
REMARK : '(:' (REMARK | [(:)a])*? ':)' ;
LETTER : [ab] ;

mode FLAT;
TAG  : '<' (TAG | .)* '>' ;
GAP  : (' ' | JOIN)+ ;
JOIN : '_' GAP* ;

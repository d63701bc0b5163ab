lexer grammar Shared;

// From the imported grammar.
INT  : DIGITS {_input.LA(1) != '.' || _input.LA(2) == '.'}? ;
REAL : DIGITS '.' DIGITS? ('e' REAL)* ;
WORD : 'overridden' ;

fragment DIGITS : [0-9] DIGITS? ;

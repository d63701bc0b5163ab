// JSON, with the token names of the example enum Json.
grammar Document;

document : value EOF ;
value
  : LBRACE (member (COMMA member)*)? RBRACE
  | LBRACKET (value (COMMA value)*)? RBRACKET
  | STRING | NUMBER | KW_TRUE | KW_FALSE | KW_NULL
  ;
member : STRING COLON value ;

LBRACE : '{' ;
RBRACE : '}' ;
LBRACKET : '[' ;
RBRACKET : ']' ;
COLON : ':' ;
COMMA : ',' ;
KW_TRUE : 'true' ;
KW_FALSE : 'false' ;
KW_NULL : 'null' ;
NUMBER : '-'? ('0' | [1-9] [0-9]*) ('.' [0-9]+)? ([eE] [+-]? [0-9]+)? ;
STRING : '"' (~["\\\u0000-\u001f] | '\\' (["\\/bfnrt] | 'u' DIGIT16 DIGIT16 DIGIT16 DIGIT16))* '"' ;
WS : [ \t\r\n]+ -> skip ;

fragment DIGIT16 : [0-9a-fA-F] ;

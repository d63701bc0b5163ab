// A small scripting language. ScriptToken has the same tokens.
grammar Script;

program : statement* EOF ;

statement
  : LET NAME '=' expression SEMICOLON
  | FN NAME OPEN (NAME (COMMA NAME)*)? CLOSE block
  | IF expression block (ELSE block)?
  | WHILE expression block
  | RETURN expression? SEMICOLON
  | expression ('=' expression)? SEMICOLON
  ;

block : BEGIN statement* END ;

expression
  : expression OPEN (expression (COMMA expression)*)? CLOSE
  | expression DOT NAME
  | (MINUS | NOT) expression
  | expression (STAR | SLASH) expression
  | expression (PLUS | MINUS) expression
  | expression RANGE expression
  | expression COMPARE expression
  | expression LOGIC expression
  | OPEN expression CLOSE
  | NUMBER
  | STRING
  | NAME
  | EMOJI
  ;

LET : 'let' ;
FN : 'fn' ;
IF : 'if' ;
ELSE : 'else' ;
WHILE : 'while' ;
RETURN : 'return' ;
OPEN : '(' ;
CLOSE : ')' ;
BEGIN : '{' ;
END : '}' ;
COMMA : ',' ;
SEMICOLON : ';' ;
DOT : '.' ;
RANGE : '...' ;
PLUS : '+' ;
MINUS : '-' ;
STAR : '*' ;
SLASH : '/' ;
NOT : '!' ;
COMPARE : [<>] '='? | [=!] '=' ;
LOGIC : '&&' | '||' ;
NUMBER : [0-9]+ ('.' [0-9]+)? ([eE] [+-]? [0-9]+)? ;
STRING : '"' (~["\\\n] | '\\' ["\\nt])* '"' ;
NAME : [\p{L}_] [\p{L}0-9_]* ;
EMOJI : [\u{1F300}-\u{1FAFF}]+ ;
COMMENT : ('//' ~[\n]* | '/*' .*? '*/') -> channel(HIDDEN) ;
SPACE : [ \t\r\n]+ -> skip ;

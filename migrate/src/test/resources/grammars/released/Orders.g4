// Tokens that are named in every way. Commit 1e08f0f imported this file, so it must not change.
grammar Orders;
tokens { GAP }

order : 'buy' Amount ITEM ('+=' | GAP) ;

Amount  : DIGIT+ ;
ITEM    : [a-z]+ ;
NEVER   : 'tea' ;
QUOTED  : '"' .*? ('"' | EOF) -> type(ITEM) ;
DOT     : '.' {_input.LA(1) != '.'}? ;
REMARK  : '/*' (REMARK | .)*? '*/' -> channel(HIDDEN) ;
BLANK   : ' '+ -> skip ;

fragment DIGIT : [0-9] ;

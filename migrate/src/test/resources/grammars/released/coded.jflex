// Actions that need work. Commit 1e08f0f imported this file, so it must not change.
%%
%%
[a-z]+   { return token(Kind.NAME); }
"+"      { return new Token(Kind.Plus, yytext()); }
[0-9]+   { if (isLong()) return Kind.LONG; return other(); }
"0x" .   { if (isShort()) return Kind.SHORT; return Kind.HEX; }
"#" .*   { add(Kind.COMMENT); }
"<"      { depth++; return (Token) make(Kind.OPEN, (Object) yytext()); }

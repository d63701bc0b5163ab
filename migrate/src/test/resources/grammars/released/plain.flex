// Actions that need no work. Commit 1e08f0f imported this file, so it must not change.
%%
%cup
%xstate TEXT
%eof{
  return;
%eof}
%{
  java_cup.runtime.Symbol symbol(int kind) { return new java_cup.runtime.Symbol(kind, yytext()); }
%}
%%
[a-z]+ / "("   { return symbol(sym.CALL); }
[a-z]+         { return new java_cup.runtime.Symbol(sym.Word, yyline, yycolumn); }
"'"            { yybegin(TEXT); }
<TEXT> ~"'"    { yybegin(YYINITIAL); return symbol(sym.STRING); }
"-" [0-9]      { yypushback(1); return symbol(sym.MINUS); }
<<EOF>>        { return symbol(sym.END); }

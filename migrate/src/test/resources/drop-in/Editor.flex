%%
%class Editor
%function advance
%intwrap
%unicode
%column
%xstate TAG
%%
^ "#" .*       { return 1; }
[a-z]+ / ":"   { return 2; }
[a-z]+         { return 100 + yycharat(0) + yycolumn; }
\s+            { }
"<"            { yybegin(TAG); }
[^]            { return 3; }
<TAG> [a-z]+   { return yytext().length(); }
<TAG> [^]      { yypushback(1); yybegin(YYINITIAL); }

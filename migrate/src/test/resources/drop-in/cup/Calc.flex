package calc;

import java_cup.runtime.Symbol;

%%
%class Scanner
%cup
%line
%column
%{
  private Symbol symbol(int kind, Object value) {
    return new Symbol(kind, yyline + 1, yycolumn + 1, value);
  }
%}
%%
[0-9]+  { return symbol(sym.NUMBER, Integer.valueOf(yytext())); }
"+"     { return symbol(sym.PLUS, null); }
"*"     { return symbol(sym.TIMES, null); }
\s+     { }

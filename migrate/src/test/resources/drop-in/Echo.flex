%%
%class Echo
%standalone
%debug
%apiprivate
%8bit
%line
%char
%token_size_limit 12
%ctorarg String unused
%%
[a-z]+   { System.out.print(new String(zzBuffer, zzStartRead, zzMarkedPos - zzStartRead).length());
           System.out.print("\\u \t"); }
[0-9]*   { return yylength(); }
" "      { }
<<EOF>>  { return YYEOF; }

/* Notes with tags. */
%%
%public
%class NotesScanner
%type Kind
%ignorecase
%state LINK
%xstate CODE

%{
  enum Kind { TITLE, KEY, CALL, WORD, NUMBER, RANGE, LAST, COMMENT, CODE, LINK, MARK, END }
%}

%include macros.inc

%%

<YYINITIAL> {
  ^ "#" .*             { return Kind.TITLE; }
  "key" | "skip"       { return Kind.KEY; }
  // Before a bracket, a word is a call.
  {Word} / " "* "("    { return Kind.CALL; }
  {Word} $             { return Kind.LAST; }
  "`"                  { yybegin(CODE); }
  "["                  { yybegin(LINK); return Kind.LINK; }
}
<LINK> "]"             { yybegin(YYINITIAL); }
<CODE> {
  !([^]* "`" [^]* | "") { return Kind.CODE; }
  "`" [^\P{ASCII}]     { yypushback(1); yybegin(YYINITIAL); }
  "`"                  { yybegin(YYINITIAL); }
}
{Word}                 { return Kind.WORD; }
\d{1,3} / ".."         { return Kind.RANGE; }
\d+ ("." \d*)?         { return Kind.NUMBER; }
"{-" ~"-}"             { return Kind.COMMENT; }
\s                     { /* Blanks. */ }
[^]                    { return Kind.MARK; }
<<EOF>>                { return Kind.END; }

/* Every kind of rule and of action. A comment may say package x; or zzCurrentPos. */
package demo.script;

import java.util.ArrayDeque;
import java.util.Deque;

/** The scanner of a made-up language. */
%%
%public
%final
%class Script<T>
%implements Comparable<T>
%function token
%type String
%ctorarg int start
%unicode
%line
%column
%char
%buffer 16
%scanerror Stuck
%yylexthrow Odd
%eofclose
%state NOTE
%xstate TEXT, MARGIN, NOWHERE

%init{
  depth = start + 7;
%init}

%eof{
  log.append("end");
%eof}

%eofval{
  return "eofval";
%eofval}

%{
  // The class must not need these names for itself.
  static final class Reader {}
  static final class IOException {}
  static final class Lexer {}
  static final class Mode {}

  static final class Stuck extends Exception {
    private static final long serialVersionUID = 1;
    Stuck(String message) { super(message); }
  }

  static final class Odd extends Exception {
    private static final long serialVersionUID = 1;
  }

  private final StringBuilder log = new StringBuilder();
  private final Deque<Integer> states = new ArrayDeque<>();
  private int depth;

  @Override public int compareTo(T other) { return depth; }

  private String at(String kind) {
    return kind + " ${name} " + yytext() + " " + yyline + ":" + yycolumn + ":" + yychar;
  }
%}

Name = [:letter:] [:jletterdigit:]*

%%
<YYINITIAL> {
  ^ "#" [0-9]{1,3}     { yyline = Integer.parseInt(yytext().substring(1)); yycolumn = -3; yychar += 100; }
  ^ [^a-z\s#\"]        { return at("first"); }
  "if" | "else"        |
  "while"              { return at("keyword"); }
  {Name} / " "* "("    { return at("call"); }
  [0-9]+ / ".."        { return at("from"); }
  [0-9]+ "."?          { int last = yycharat(yylength() - 1);
                         if (last == '.') { yypushback(1); return at("number"); }
                         else return at("whole"); // Both ways return.
                       }
  "x"+ / "xy" | "z"    { int last = 0; return at("xs" + last); }
  "!" $                { return at("shout"); }
  {Name}               { if (yylength() > 3) return at("name"); }
  "\""                 { states.push(zzLexicalState); yybegin(TEXT); log.setLength(0); }
  ":"                  { yybegin(MARGIN); }
  "?"                  { switch (depth++ % 3) { case 0: break; default: return at("maybe"); } }
  "%"                  { try { throw new Odd(); } finally { depth--; } }
  "&"                  { if (depth++ % 2 == 0) break; return at("and"); }
  "~"                  { for (;;) { if (++depth % 4 == 0) return at("loop"); } }
  "<"                  { yybegin(NOTE); continue; }
  "$"                  { yyclose(); return at("closed"); }
  "@"                  { yyreset(new java.io.StringReader("again\n")); return at("reset"); }
  "="                  { yypushback(2); }
  [\u{1F600}-\u{1F64F}] { yypushback(1); return at("half"); }
  \uFEFF               { return at("mark"); }
}
<NOTE> {
  ">"                  { yybegin(YYINITIAL); return at("note"); }
  <<EOF>>              { yybegin(YYINITIAL); }
}
"/*" ~"*/"             { /* Skipped. */ }
[ \t\f\u000B\u0085\u2028\u2029\n\r] { }
[^\^]                  { return at("other"); }

<TEXT> {
  [^\"\r]+             { log.append(yytext()); }
  \r                   { return at("return"); }
  "\""                 { yybegin(states.isEmpty() ? YYINITIAL : states.pop()); return at("text" + log); }
}
<MARGIN> {
  ^ "-"*               { yybegin(YYINITIAL); return at("dashes"); }
  " "*                 { yybegin(YYINITIAL); return at("margin"); }
}
<TEXT, MARGIN> <<EOF>> { yybegin(NOTE); return at("open"); }

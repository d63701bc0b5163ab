// Code that takes the lexer over in each way that ANTLR allows.
grammar Steered;

options { caseInsensitive = true; }

@lexer::members {
  public boolean strict = true;

  /** With an interpreter to which a lone carriage return ends a line too. */
  public SteeredLexer(CharStream input, boolean unused) {
    super(input);
    _interp = new LexerATNSimulator(this, _ATN, _decisionToDFA, _sharedContextCache) {
      @Override
      public void consume(CharStream from) {
        boolean ends = from.LA(1) == '\r' && from.LA(2) != '\n';
        super.consume(from);
        if (ends) {
          line++;
          charPositionInLine = 0;
        }
      }
    };
  }

  @Override
  public Token emit() {
    if (_type == LABEL) {
      _input.seek(_input.index() - 1); // The colon is a token of its own.
      setCharPositionInLine(getCharPositionInLine() - 1);
    }
    return super.emit();
  }

  @Override
  public void recover(LexerNoViableAltException e) {
    if (!strict) _input.seek(e.getStartIndex());
    super.recover(e);
  }

  @Override
  public void reset() {
    strict = true;
    super.reset();
  }
}

all : ('+' | ':' | '\\' | '\u2212' | NAME)* EOF ;

LOOSE   : 'loose' {strict = false;} ;
LET     : 'let' {strict}? ;
LABEL   : [a-z]+ ':' ;
NAME    : [a-z]+ ;
DOLLAR  : '$' {setText("\$ */ \\u0041"); if (strict) return; setText("");} -> Channel(HIDDEN) ;
TILDE   : '~' {for (int i = 0; i < 2; i++) if (strict) break; if (strict) break; skip();} ;
COUNTED : [0-9] {for (int n = _input.LA(-1) - '0'; n > 0 && _input.LA(1) != EOF; n--) getInterpreter().consume(_input);} ;
REMARK  : 'rem' {getCharPositionInLine() == 3}? ~[\r\n]* ;
RANGE   : '[' {System.out.print(getText());} [\p{Lu}\]\-']* ']' ;
STRING  : '"' (({strict}? '\\')? .)*? '"' ;
CHAR    : '\'' . '\'' ;
BOOM    : '!' {_input.LA(1) == '!' && 1 / (_input.LA(1) - '!') > 0}? ;
// Each of these reads on in vain, which decides what an error drops.
AT      : '@' {!strict}? ;
ATS     : '@@@' ;
LAST    : '#' '-'* EOF ;
ENDLESS : '%' ENDLESS ;
LATE    : '&' ('&' EOF | '-') '-' ;
SPACE   : [ \r\n]+ -> Skip ;

// Lists whose nesting is given by their indentation.
lexer grammar OutlineLexer;

@header {
package org.example.outline;

import java.util.ArrayDeque;
import java.util.Deque;
}

tokens { INDENT, DEDENT }

@members {
  private final Deque<Integer> margins = new ArrayDeque<>();
  private final Deque<Token> pending = new ArrayDeque<>();

  @Override
  public Token nextToken() {
    if (pending.isEmpty()) {
      pending.add(super.nextToken());
    }
    return pending.remove();
  }

  private void indentTo(int margin) {
    for (; !margins.isEmpty() && margins.peek() > margin; margins.pop()) {
      pending.add(new CommonToken(DEDENT, "<"));
    }
    if (margin > (margins.isEmpty() ? 0 : margins.peek())) {
      margins.push(margin);
      pending.add(new CommonToken(INDENT, ">"));
    }
  }
}

BULLET  : {getCharPositionInLine() == (margins.isEmpty() ? 0 : margins.peek())}? '-' ;
WORD    : [a-z-]+ ;
BREAK   : '\n' ' '* {indentTo(getText().length() - 1);} -> skip ;
COMMENT : '(' (COMMENT | ~[()])* ')' -> channel(HIDDEN) ;
SPACE   : ' '+ -> skip ;

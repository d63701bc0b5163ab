package io.lexenum.migrate.antlr;

import io.lexenum.migrate.draft.Comments;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Place;
import java.util.Map;
import javax.tools.ToolProvider;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.ast.ActionAST;
import org.antlr.v4.tool.ast.GrammarAST;

/** Marks the code outside the rules. It needs work unless it is shown to leave the tokens alone. */
final class LexerCode {
  private LexerCode() {}

  static boolean isJava(Grammar grammar) {
    String language = grammar.getOptionString("language");
    return language == null || language.equals("Java");
  }

  static void mark(Grammar lexer, Draft draft) {
    GrammarAST superClass = lexer.ast.getOptionAST("superClass");
    if (superClass != null) {
      String text = "the lexer extends " + superClass.getText() + ", whose code is not translated.";
      draft.todo(GrammarLoader.placeOf(superClass), draft.comments, text, "");
    }
    lexer.namedActions.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(it -> mark(it.getKey(), it.getValue(), isJava(lexer), draft));
  }

  private static void mark(String name, ActionAST action, boolean java, Draft draft) {
    Place place = GrammarLoader.placeOf(action);
    String braced = action.getText();
    String code = braced.substring(1, braced.length() - 1);
    if (code.isBlank()) {
      return;
    }
    boolean readable = java && ToolProvider.getSystemJavaCompiler() != null;
    if (readable && name.equals("header") && IdleCode.isHeader(code)) {
      return;
    }
    if (readable && name.equals("members") && IdleCode.areMembers(code)) {
      draft.note(
          place,
          draft.comments,
          "@members is left out: it does nothing unless an action or a predicate uses it.");
      Comments.trimmed(braced).forEach(line -> draft.comments.add("    " + line));
    } else {
      draft.todo(place, draft.comments, "the code in @" + name + " is not translated.", braced);
    }
  }
}

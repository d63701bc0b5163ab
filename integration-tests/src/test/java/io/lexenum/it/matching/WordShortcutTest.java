package io.lexenum.it.matching;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Words that are scanned in one loop, although the automaton gives their letters states. */
class WordShortcutTest {
  @Test
  void whatFollowsAWordCanStillMakeALongerToken() throws IOException {
    Tokens.check(
        withShortcut(
            """
            @Token("[A-Za-z]\\\\w*") NAME, @Token("(?i)end") END, @Token("(?i)end-exec") END_EXEC,
            @Token("N?'[^']*'") TEXT, @Literal("N") NATIONAL, @Literal("-") MINUS,
            @Token("(?i)order by") ORDER_BY, @Token("(?i)or") OR
            """),
        "N N'a' NN'a' End end-ex END-EXEC ends en order by order OR",
        "NATIONAL:N",
        "TEXT:N'a'",
        "NAME:NN",
        "TEXT:'a'",
        "END:End",
        "END:end",
        "MINUS:-",
        "NAME:ex",
        "END_EXEC:END-EXEC",
        "NAME:ends",
        "NAME:en",
        "ORDER_BY:order by",
        "NAME:order",
        "OR:OR");
  }

  @Test
  void keywordsAreLookedUpWhereOtherWordsAreNoToken() throws IOException {
    Tokens.check(
        withShortcut(
            """
            @Token("\\\\w+:") LABEL, @Literal("add") ADD, @Literal("addr") ADDR, @Literal("icmp") ICMP,
            @Token("i[0-9]+") INTEGER, @Unmatched ERROR
            """),
        "add add: addr i32 icmp addi8 ad",
        "ADD:add",
        "LABEL:add:",
        "ADDR:addr",
        "INTEGER:i32",
        "ICMP:icmp",
        "ADD:add",
        "INTEGER:i8",
        "ERROR:a",
        "ERROR:d");
  }

  private static Generated withShortcut(String constants) throws IOException {
    Compilation compiled =
        Javac.compile(
            Javac.source(
                "Kind",
                "enum Kind { @Token(value = \" \", skip = true) SPACE, " + constants + "}"));
    assertThat(compiled.generatedSourceFiles().get(0).getCharContent(true).toString())
        .contains("wordEnd");
    return new Generated(Javac.load(compiled), "test.KindLexer");
  }
}

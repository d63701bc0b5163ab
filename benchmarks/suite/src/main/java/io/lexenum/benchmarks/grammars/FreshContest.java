package io.lexenum.benchmarks.grammars;

import io.lexenum.benchmarks.FreshJvm;
import io.lexenum.benchmarks.FreshJvm.Entrant;
import io.lexenum.benchmarks.drivers.Input;
import io.lexenum.benchmarks.report.Results.Table;
import java.util.List;

/** The two lexers of a contest, for timing in fresh JVMs. */
record FreshContest(Contest contest, Agreement agreement) implements FreshJvm.Lexers {
  @Override
  public int lastTokenEnd(String text, int index) throws Exception {
    Contender lexer = contest.lexenum();
    lexer.reset(text);
    int last = 0;
    while (lexer.next() != Contender.END && lexer.end() <= index) {
      last = (int) lexer.end();
    }
    return last;
  }

  @Override
  public List<Entrant> on(Input input) {
    if (!agreement.holdsOn(input.text())) {
      throw new IllegalStateException(
          "The lexers in " + contest.folder() + " differ or fail once the texts are joined");
    }
    return List.of(
        new Entrant(Table.OURS, Loops.OUR_DRIVER, agreement.ourSum),
        new Entrant(contest.peerName(), Loops.PEER_DRIVER, agreement.peerSum));
  }
}

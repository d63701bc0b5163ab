package io.lexenum.benchmarks.grammars;

import io.lexenum.benchmarks.drivers.Checksum;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Tells on which texts two lexers give the same tokens. The tools number their kinds differently,
 * so it demands that each of the peer's kinds always comes with the same one of ours.
 */
final class Agreement {
  private final Contender peer;
  private final Contender lexenum;
  private final Map<Integer, Integer> kinds = new HashMap<>();

  // The checksums of the text that was compared last.
  long peerSum;
  long ourSum;

  Agreement(Contender peer, Contender lexenum) {
    this.peer = peer;
    this.lexenum = lexenum;
  }

  /** False also if either finds unmatched input, since the tools recover in different ways. */
  boolean holdsOn(String text) {
    peerSum = ourSum = 0;
    peer.reset(text);
    lexenum.reset(text);
    try {
      return compare(text);
    } catch (IOException | RuntimeException | Error unmatched) {
      // JFlex reports unmatched input by a plain Error.
      if (unmatched instanceof Error error && error.getClass() != Error.class) {
        throw error;
      }
      return false;
    }
  }

  private boolean compare(String text) throws IOException {
    long codePoints = 0;
    for (int start = 0; ; start = (int) lexenum.end()) {
      int theirs = peer.next();
      int ours = lexenum.next();
      if (theirs == Contender.END || ours == Contender.END) {
        return theirs == ours;
      }
      peerSum = Checksum.add(peerSum, theirs, peer.end());
      ourSum = Checksum.add(ourSum, ours, lexenum.end());
      codePoints += text.codePointCount(start, (int) lexenum.end());
      if (peer.end() != (peer.countsCodePoints() ? codePoints : lexenum.end())
          || kinds.computeIfAbsent(theirs, first -> ours) != ours) {
        return false;
      }
    }
  }
}

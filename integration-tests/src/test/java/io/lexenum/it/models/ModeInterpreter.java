package io.lexenum.it.models;

import io.lexenum.it.models.ModeMachine.Change;
import io.lexenum.it.models.ModeMachine.Move;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a {@link ModeMachine} as the manual describes it, on {@code java.util.regex}. */
public final class ModeInterpreter {
  /** Its bounds are indices of the string. */
  public record Token(String kind, int start, int end) {}

  /** In place of a kind: lexing does not move on from here. */
  public static final String STUCK = "STUCK";

  private record Match(int move, int end, int distance) {}

  private final ModeMachine machine;
  private final String text;
  private final List<Matcher> matchers = new ArrayList<>();
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<String> modes = new ArrayDeque<>(List.of("DEFAULT"));
  private int tokenStart;
  private int at;

  private ModeInterpreter(ModeMachine machine, String text) {
    this.machine = machine;
    this.text = text;
    for (Move move : machine.moves()) {
      matchers.add(Pattern.compile(move.regex()).matcher(text));
    }
  }

  /** The tokens up to {@code END}, or else up to {@link #STUCK}. */
  public static List<Token> run(ModeMachine machine, String text) {
    ModeInterpreter interpreter = new ModeInterpreter(machine, text);
    interpreter.run();
    return interpreter.tokens;
  }

  private void run() {
    for (int idle = 0; ; ) {
      int before = at;
      Match match = best();
      boolean refused = match != null && isRefused(machine.moves().get(match.move()));
      if (at == text.length() && (match == null || refused)) {
        if (tokenStart < at || modes.stream().anyMatch(machine.mustClose()::contains)) {
          emit("ERROR");
        }
        emit("END");
        return;
      }
      if (match == null) {
        takeUnmatched();
      } else if (refused) {
        at = match.end() > at ? match.end() : text.offsetByCodePoints(at, 1);
        emit("ERROR");
      } else if (!take(match) || idle > 5 * text.length() + 100) {
        tokens.removeIf(token -> token.end() >= before);
        emit(STUCK);
        return;
      }
      idle = at == before ? idle + 1 : 0;
    }
  }

  private boolean isRefused(Move move) {
    return move.change() == Change.POP && modes.size() == 1;
  }

  /** False if the match neither takes input nor changes the mode. */
  private boolean take(Match match) {
    Move move = machine.moves().get(match.move());
    int end = move.givesBack() ? text.offsetByCodePoints(match.end(), -1) : match.end();
    boolean stays =
        move.change() == Change.NONE
            || (move.change() == Change.SWITCH && move.target().equals(modes.peek()));
    if (end == at && move.givesBack() && stays) {
      return false;
    }
    if (move.change() == Change.POP || move.change() == Change.SWITCH) {
      modes.pop();
    }
    if (move.change() == Change.PUSH || move.change() == Change.SWITCH) {
      modes.push(move.target());
    }
    at = end;
    if (move.skip()) {
      tokenStart = at;
    } else if (!move.more()) {
      emit("T" + match.move());
    }
    return true;
  }

  private void takeUnmatched() {
    boolean run = machine.runs() && tokenStart == at;
    do {
      at = text.offsetByCodePoints(at, 1);
    } while (run && at < text.length() && best() == null);
    emit("ERROR");
  }

  private void emit(String kind) {
    tokens.add(new Token(kind, tokenStart, at));
    tokenStart = at;
  }

  /** The longest match, then the one of the nearest mode, then the one of the highest priority. */
  private Match best() {
    Match best = null;
    for (int i = 0; i < matchers.size(); i++) {
      int distance = distanceOf(machine.moves().get(i).mode());
      Matcher matcher = matchers.get(i).region(at, text.length());
      if (distance >= 0 && matcher.lookingAt()) {
        boolean wins =
            best == null
                || matcher.end() > best.end()
                || (matcher.end() == best.end() && distance <= best.distance());
        best = wins ? new Match(i, matcher.end(), distance) : best;
      }
    }
    return best;
  }

  private int distanceOf(String own) {
    String mode = modes.peek();
    for (int distance = 0; mode != null && distance < ModeMachine.MODES.size(); distance++) {
      if (own.equals(mode) || own.equals("*")) {
        return distance;
      }
      mode = machine.includes().get(mode);
    }
    return -1;
  }
}

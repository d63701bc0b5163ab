package io.lexenum.processor.automata;

import java.util.List;

/** Who wins each tie of a token set, and who would under other priorities. */
public final class Ties {
  private final List<TokenPattern> patterns;
  private final Determinizer.Result subsets;
  private final Alphabet alphabet;
  private final Contexts contexts;

  Ties(
      List<TokenPattern> patterns,
      Determinizer.Result subsets,
      Alphabet alphabet,
      Contexts contexts) {
    this.patterns = patterns;
    this.subsets = subsets;
    this.alphabet = alphabet;
    this.contexts = contexts;
  }

  /** The priorities as they are written. */
  public int[] priorities() {
    int[] priorities = new int[patterns.size()];
    for (int i = 0; i < priorities.length; i++) {
      priorities[i] = patterns.get(i).priority();
    }
    return priorities;
  }

  Resolver.Result resolve() {
    return new Resolver(patterns, priorities(), subsets, alphabet, contexts, true).resolve();
  }

  /** What other priorities would give. Its conflicts have no witnesses. */
  public Resolution under(int[] priorities) {
    return new Resolver(patterns, priorities, subsets, alphabet, contexts, false)
        .resolve()
        .resolution();
  }

  /** The steps that one call of {@link #under} takes, roughly. */
  public long cost() {
    return subsets.dfa().size() + (long) patterns.size() * subsets.dfa().entryCount();
  }
}

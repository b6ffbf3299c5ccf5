package crest.solver.bracket;

import crest.problem.InvalidInputException;

/**
 * How far to refine. Start from {@link #defaults()}.
 *
 * @param gap the aim for {@link Bounds#gap}
 * @param maxElements the mesh is not refined beyond about this many triangles
 * @param threads with two or more, the two bounds are solved side by side, to the same result
 */
public record BracketOptions(double gap, int maxElements, int threads) {
  public BracketOptions {
    if (!(gap >= 0.0005 && gap <= 0.5)) {
      throw new InvalidInputException("gap", gap, "from 0.0005 to 0.5, which is 0.05% to 50%");
    }
    if (maxElements < 500 || maxElements > 200_000) {
      throw new InvalidInputException("max-elements", maxElements, "from 500 to 200000");
    }
    if (threads < 1) {
      throw new InvalidInputException("threads", threads, "at least 1");
    }
  }

  /** A gap of 1 %, 20,000 elements and two threads. */
  public static BracketOptions defaults() {
    return new BracketOptions(0.01, 20_000, 2);
  }

  public BracketOptions withGap(double value) {
    return new BracketOptions(value, maxElements, threads);
  }

  public BracketOptions withMaxElements(int value) {
    return new BracketOptions(gap, value, threads);
  }

  public BracketOptions withThreads(int value) {
    return new BracketOptions(gap, maxElements, value);
  }
}

package crest.solver.bracket;

/** Two checked bounds, with the true value between them. */
public record Bounds(double lower, double upper) {
  /** Their distance as a share of their mean. */
  public double gap() {
    return upper == lower ? 0 : 2 * (upper - lower) / (upper + lower);
  }
}

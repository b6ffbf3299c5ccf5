package crest.solver.internal.check;

/** The two-point rule along a side, which is exact for cubics. Each point counts for half. */
final class Gauss {
  private Gauss() {}

  /** Point 0 or 1, as a share of the side. */
  static double share(int point) {
    return 0.5 + (point - 0.5) / Math.sqrt(3);
  }
}

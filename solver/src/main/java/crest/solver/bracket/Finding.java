package crest.solver.bracket;

import java.util.ArrayList;
import java.util.List;

/**
 * What a {@link Question} came to.
 *
 * @param lower −∞ if no stress field passed its check
 * @param upper +∞ if no velocity field did
 */
record Finding(
    double lower, double upper, Bracket.Stop stop, List<Element> mesh, List<String> warnings) {
  static Finding exactly(double value) {
    return new Finding(value, value, Bracket.Stop.CONVERGED, List.of(), List.of());
  }

  /** For ground that fails when either this or another does. */
  Finding orFirst(Finding other) {
    List<String> both = new ArrayList<>(warnings);
    other.warnings.stream().filter(warning -> !warnings.contains(warning)).forEach(both::add);
    return new Finding(
        Math.min(lower, other.lower),
        Math.min(upper, other.upper),
        other.lower < lower ? other.stop : stop,
        other.upper < upper ? other.mesh : mesh,
        both);
  }

  /** For ground that is not shown to stand in the first place. */
  Finding withoutLower(String warning) {
    return new Finding(0, upper, Bracket.Stop.STALLED, mesh, List.of(warning));
  }
}

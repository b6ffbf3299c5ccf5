package crest.solver.bracket;

import static crest.problem.Angle.degrees;
import static org.assertj.core.api.Assertions.assertThat;

import crest.problem.Footing;
import crest.problem.Problem;
import crest.problem.Slope;
import crest.problem.Soil;

/** Short ways to state a problem and to judge its bracket. */
final class Grounds {
  static final Bracketing ROUGH = aiming(0.08);

  private Grounds() {}

  static Bracketing aiming(double gap) {
    return Bracketing.with(BracketOptions.defaults().withGap(gap));
  }

  static Soil soil(double cohesion, double friction, double weight) {
    return new Soil(cohesion, degrees(friction), weight);
  }

  static Problem slope(Soil soil, double height, double angle) {
    return Problem.of(soil, new Slope(height, degrees(angle)));
  }

  static Problem level(Soil soil) {
    return Problem.onLevelGround(soil, Footing.strip(1));
  }

  /** Prandtl's N_c for a weightless strip at the crest of a slope of this angle. */
  static double prandtl(double friction, double angle) {
    double fan = Math.PI - 2 * Math.toRadians(angle);
    double tan = Math.tan(Math.toRadians(friction));
    return friction == 0
        ? 2 + fan
        : (Math.exp(fan * tan) * Math.pow(tan + Math.hypot(1, tan), 2) - 1) / tan;
  }

  static Bounds bounds(Bracket bracket) {
    return bracket.bounds().orElseThrow();
  }

  static void assertHolds(Bracket bracket, double exact, double widestGap) {
    assertThat(exact).isBetween(bounds(bracket).lower(), bounds(bracket).upper() * (1 + 1e-12));
    assertThat(bounds(bracket).gap()).isLessThanOrEqualTo(widestGap);
  }
}

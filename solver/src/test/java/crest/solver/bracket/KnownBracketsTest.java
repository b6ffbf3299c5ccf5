package crest.solver.bracket;

import static crest.solver.bracket.Grounds.ROUGH;
import static crest.solver.bracket.Grounds.aiming;
import static crest.solver.bracket.Grounds.assertHolds;
import static crest.solver.bracket.Grounds.bounds;
import static crest.solver.bracket.Grounds.level;
import static crest.solver.bracket.Grounds.prandtl;
import static crest.solver.bracket.Grounds.slope;
import static crest.solver.bracket.Grounds.soil;
import static org.assertj.core.api.Assertions.assertThat;

import crest.problem.Angle;
import crest.problem.Footing;
import crest.problem.Ground;
import crest.problem.Problem;
import crest.problem.Seismic;
import crest.problem.Soil;
import crest.problem.Water;
import crest.solver.Demand;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Closed forms, and values from data/reference/README.md, must lie between the bounds. */
class KnownBracketsTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "0, 45", "0, 90", "20, 30"})
  void prandtlsStrip(double friction, double angle) {
    assertHolds(
        Bracketing.defaults().bracket(weightless(friction, angle)), prandtl(friction, angle), 0.01);
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"20, 0", "40, 0", "40, 45"})
  void prandtlsStripWithStrongFriction(double friction, double angle) {
    assertHolds(aiming(0.02).bracket(weightless(friction, angle)), prandtl(friction, angle), 0.02);
  }

  private static Problem weightless(double friction, double angle) {
    return angle == 0
        ? level(soil(1, friction, 0))
        : slope(soil(1, friction, 0), 30, angle).withFooting(Footing.strip(1));
  }

  @Tag("long")
  @Test
  void martinsStripOnSand() {
    assertHolds(aiming(0.06).bracket(level(soil(0, 30, 2))), 14.754, 0.06);
  }

  @Test
  void aVerticalCutInClayBeatsTheSpiral() {
    Bounds cut = bounds(Bracketing.defaults().bracket(slope(soil(1, 0, 1), 1, 90)));
    assertThat(cut.gap()).isLessThan(0.015);
    assertThat(cut.upper()).isLessThan(3.831);
  }

  /** Drucker's cut stands to 2 c/γ without tension. */
  @Test
  void aVerticalCutWithoutTension() {
    assertHolds(aiming(0.12).bracket(slope(soil(1, 0, 1).withTensileStrength(0), 1, 90)), 2, 0.12);
  }

  /** Far away, any slope is a step in the load on a half-space. The domain has to grow for it. */
  @Test
  void aSlopeOnBottomlessClay() {
    assertHolds(aiming(0.04).bracket(slope(soil(1, 0, 1), 1, 30)), 2 + Math.PI, 0.04);
  }

  @Test
  void aDrySlopeOfSand() {
    assertHolds(
        ROUGH.bracket(slope(soil(0, 35, 20), 10, 25)),
        Math.tan(Math.toRadians(35)) / Math.tan(Math.toRadians(25)),
        0.08);
  }

  /**
   * Davis and Booker: with no strength at the surface, q_u is a quarter of the gradient times the
   * width.
   */
  @Test
  void cohesionThatGrowsFromNothing() {
    Soil clay =
        new Soil(0, Angle.degrees(0), 18, OptionalDouble.empty(), 4, OptionalDouble.empty());
    assertHolds(ROUGH.bracket(level(clay)), 1, 0.08);
  }

  @Test
  void aSurchargeAddsNq() {
    double nq = prandtl(15, 0) * Math.tan(Math.toRadians(15)) + 1;
    assertHolds(
        ROUGH.bracket(level(soil(0, 15, 0)).withGround(Ground.UNLIMITED.withSurcharge(10))),
        10 * nq,
        0.08);
  }

  /** Green: under a shear of half the cohesion, q_u/c = 1 + π − asin ½ + √¾. */
  @Test
  void anInclinedLoadOnClay() {
    double exact = 1 + Math.PI - Math.asin(0.5) + Math.sqrt(0.75);
    Footing leaning = Footing.strip(1).withInclination(Angle.radians(Math.atan(0.5 / exact)));
    assertHolds(aiming(0.03).bracket(level(soil(1, 0, 0)).withFooting(leaning)), exact, 0.03);
  }

  @Test
  void f2OfWeightlessClayIsItsCapacityOverTheLoad() {
    Bracket bracket =
        aiming(0.03).bracket(level(soil(10, 0, 0)), new Demand.Pressure(20), Quantity.F2);
    assertHolds(bracket, (2 + Math.PI) / 2, 0.03);
  }

  /** The footing slides when k_h q reaches c, if q is below (1 + π/2) c. */
  @Test
  void aLightFootingSlidesOnClay() {
    Bracket bracket =
        aiming(0.03).bracket(level(soil(10, 0, 0)), new Demand.Pressure(20), Quantity.CRITICAL_KH);
    assertHolds(bracket, 0.5, 0.03);
  }

  /** A layer 20 m thick slides on its base when k_h γ H = c, however low the slope. */
  @Test
  void aLayerSlidesOnItsBase() {
    Problem layer = slope(soil(40, 0, 20), 1, 10).withGround(Ground.UNLIMITED.withFirmDepth(19));
    assertThat(bounds(ROUGH.bracket(layer, Quantity.CRITICAL_KH)).upper())
        .isLessThanOrEqualTo(0.1 + 1e-7);
    assertThat(bounds(ROUGH.bracket(layer.withSeismic(new Seismic(0.05)))).upper())
        .isLessThanOrEqualTo(2 + 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.01, 0.423, 0.454", "0.5, 0.05, 0.126, 0.145"})
  void loukidissSlopeIsBracketedMoreTightly(double ru, double gap, double lower, double upper) {
    Problem problem =
        slope(soil(25, 30, 20), 25, Math.toDegrees(Math.atan(1.0 / 3)))
            .withWater(new Water.Ratio(ru));
    Bounds critical = bounds(aiming(gap).bracket(problem, Quantity.CRITICAL_KH));
    assertThat(critical.lower()).isGreaterThan(lower);
    assertThat(critical.upper()).isLessThan(upper);
  }
}

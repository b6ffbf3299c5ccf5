package crest.solver.bracket;

import static crest.solver.bracket.Grounds.ROUGH;
import static crest.solver.bracket.Grounds.assertHolds;
import static crest.solver.bracket.Grounds.bounds;
import static crest.solver.bracket.Grounds.level;
import static crest.solver.bracket.Grounds.slope;
import static crest.solver.bracket.Grounds.soil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crest.problem.Footing;
import crest.problem.Ground;
import crest.problem.Layer;
import crest.problem.Polyline;
import crest.problem.Problem;
import crest.problem.Seismic;
import crest.problem.Water;
import crest.solver.Demand;
import crest.solver.Solution;
import crest.solver.SolverException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ground that could hide a way of failing from the mesh, or upset the solver's scales. */
class AwkwardGroundTest {
  /** The top 1.5 m slide at k_h = c / γH, although they are above the footing's base. */
  @Test
  void weakSoilAboveAnEmbeddedFootingStillSlides() {
    Ground ground =
        Ground.UNLIMITED
            .withFirmDepth(6)
            .withLayers(List.of(new Layer(Polyline.level(-1.5), soil(30, 30, 19))));
    Problem problem = Problem.of(soil(2, 0, 18), ground).withFooting(Footing.strip(1).withDepth(2));
    Demand load = new Demand.Pressure(100);
    Bracket critical = ROUGH.bracket(problem, load, Quantity.CRITICAL_KH);
    assertHolds(critical, 2 / 27.0, 0.08);
    assertThat(critical.warnings()).anyMatch(warning -> warning.contains("ever longer slides"));
    assertHolds(
        ROUGH.bracket(problem.withSeismic(new Seismic(0.05)), load, Quantity.F2),
        2 / 27.0 / 0.05,
        0.08);
  }

  /** The crust slides on the top of the clay at k_h = 4 / 54. */
  @Test
  void aCrustSlidesOnTheDeepestSoil() {
    Layer soft = new Layer(Polyline.level(-3), soil(4, 0, 18).withCohesionGradient(3));
    Problem problem =
        level(soil(60, 0, 18))
            .withGround(Ground.UNLIMITED.withLayers(List.of(soft)))
            .withSeismic(new Seismic(0.1));
    assertThat(ROUGH.bracket(problem).status()).isEqualTo(Solution.Status.UNSTABLE);
  }

  @Test
  void aThinSeamIsEitherMeshedOrRefused() {
    assertThat(bounds(ROUGH.bracket(withSeam(1e-4))).upper()).isLessThan(1);
    assertThatThrownBy(() -> ROUGH.bracket(withSeam(1e-9)))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("layer 1 is thinner");
    assertThatThrownBy(() -> ROUGH.bracket(withSeam(1e-4).withWater(new Water.Still(-1e9))))
        .isInstanceOf(SolverException.class);
  }

  /** The wedge above the seam slides: it dips at 20°, with a friction of 5°. */
  private static Problem withSeam(double thickness) {
    List<Layer> layers =
        List.of(
            new Layer(Polyline.through(-11, 0.5, 5.5, -5.5), soil(1, 5, 19)),
            new Layer(
                Polyline.through(-11, 0.5 - thickness, 5.5, -5.5 - thickness), soil(20, 30, 19)));
    return slope(soil(20, 30, 19), 5, 60).withGround(Ground.UNLIMITED.withLayers(layers));
  }

  @Test
  void aSurveyThatIsNotLevelOnTopHasNoClearCrest() {
    Ground survey = Ground.UNLIMITED.withSurface(Polyline.through(0, 6.05, 12, 6, 18, 0));
    assertThatThrownBy(() -> Problem.of(soil(20, 20, 18), survey).withFooting(Footing.strip(2)))
        .hasMessageContaining("the crest is not clear");
  }

  /** Shaking an embankment towards its steep face must weaken it. */
  @Test
  void theCrestChoosesTheFaceOfAnEmbankment() {
    Ground dam =
        Ground.UNLIMITED
            .withFirmDepth(3)
            .withSurface(Polyline.through(10, 0, 14, 5, 20, 5, 40, -0.1));
    Problem atRest = Problem.of(soil(10, 25, 19), dam);
    Problem shaken = atRest.withSeismic(new Seismic(0.2));
    assertThat(ROUGH.bracket(shaken).warnings()).anyMatch(warning -> warning.contains("both ways"));
    assertThat(bounds(ROUGH.bracket(shaken.withGround(dam.withCrest(14)))).upper())
        .isLessThan(bounds(ROUGH.bracket(atRest)).lower());
  }

  @Test
  void linesMayCrossAtACorner() {
    Ground ground =
        Ground.UNLIMITED
            .withSurface(Polyline.through(-7, 3, 7, -3))
            .withLayers(List.of(new Layer(Polyline.level(0), soil(15, 20, 21))));
    assertThat(
            bounds(
                    ROUGH.bracket(
                        Problem.of(soil(10, 25, 17), ground).withWater(new Water.Ratio(0.3))))
                .gap())
        .isLessThanOrEqualTo(0.08);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 1e3, 1e9})
  void aCutOffTooHighToMatterChangesNothing(double tensile) {
    assertHolds(
        ROUGH.bracket(level(soil(1, 0, 18).withTensileStrength(tensile))), 2 + Math.PI, 0.08);
  }

  @Test
  void deepWaterChangesNothingInClay() {
    assertHolds(
        ROUGH.bracket(
            level(soil(1, 0, 18).withTensileStrength(1e3)).withWater(new Water.Still(1e4))),
        2 + Math.PI,
        0.08);
  }
}

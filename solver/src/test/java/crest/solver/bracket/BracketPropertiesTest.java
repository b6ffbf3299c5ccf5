package crest.solver.bracket;

import static crest.problem.Angle.degrees;
import static crest.solver.bracket.Grounds.ROUGH;
import static crest.solver.bracket.Grounds.aiming;
import static crest.solver.bracket.Grounds.bounds;
import static crest.solver.bracket.Grounds.level;
import static crest.solver.bracket.Grounds.slope;
import static crest.solver.bracket.Grounds.soil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import crest.problem.Footing;
import crest.problem.Ground;
import crest.problem.InvalidInputException;
import crest.problem.Layer;
import crest.problem.Polyline;
import crest.problem.Problem;
import crest.problem.Seismic;
import crest.problem.Soil;
import crest.problem.Water;
import crest.solver.Crest;
import crest.solver.Demand;
import crest.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What must hold between brackets, and between a bracket and the rigid blocks. */
class BracketPropertiesTest {
  private static final Soil SOIL = soil(20, 20, 18);
  private static final Footing STRIP = Footing.strip(2).setBack(1);
  private static final Problem PLAIN = slope(SOIL, 6, 45).withFooting(STRIP);

  private static void assertOverlap(Bracket one, Bracket other) {
    assertThat(bounds(one).lower()).isLessThanOrEqualTo(bounds(other).upper());
    assertThat(bounds(other).lower()).isLessThanOrEqualTo(bounds(one).upper());
  }

  @Test
  void theBlocksAgreeUnderEveryLoad() {
    IntStream.range(0, 8).forEach(BracketPropertiesTest::compareWithBlocks);
  }

  @Tag("long")
  @Test
  void theBlocksAgreeUnderManyMoreLoads() {
    IntStream.range(8, 48).forEach(BracketPropertiesTest::compareWithBlocks);
  }

  /**
   * In clay the blocks are within a few per cent of the truth, so a load that either side gets
   * wrong shows.
   */
  private static void compareWithBlocks(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Footing footing =
        Footing.strip(random.nextDouble(1, 3))
            .setBack(random.nextDouble(3))
            .withDepth(seed % 2 * random.nextDouble(1))
            .withInclination(degrees(random.nextDouble(-10, 10)));
    Problem problem =
        slope(
                soil(random.nextDouble(50, 90), random.nextDouble(10), 18)
                    .withSaturatedUnitWeight(21),
                random.nextDouble(2, 6),
                random.nextDouble(20, 90))
            .withFooting(footing)
            .withGround(
                Ground.UNLIMITED
                    .withFirmDepth(random.nextDouble(2, 4))
                    .withSurcharge(random.nextDouble(25)))
            .withSeismic(new Seismic(random.nextDouble(0.12), random.nextDouble(-0.2, 0.2)))
            .withWater(
                seed % 4 < 2
                    ? new Water.Ratio(random.nextDouble(0.5))
                    : new Water.Still(random.nextDouble(-4, 2)));
    Quantity quantity = Quantity.values()[seed % 8 < 5 ? 0 : seed % 4];
    Bracket bracket = aiming(0.04).bracket(problem, new Demand.LoadFactor(2.5), quantity);
    assertThat(bracket.blockBound().orElseThrow())
        .as("%s of %s", quantity, problem)
        .isBetween(bounds(bracket).lower(), 1.08 * bounds(bracket).upper());
  }

  @Test
  void threadsChangeNothing() {
    BracketOptions options = BracketOptions.defaults().withGap(0.1);
    Problem wet = PLAIN.withWater(new Water.Ratio(0.1));
    Bracket alone = Bracketing.with(options.withThreads(1)).bracket(wet);
    for (int run = 0; run < 3; run++) {
      assertThat(Bracketing.with(options).bracket(wet)).isEqualTo(alone);
    }
  }

  @Test
  void theUnitOfLengthChangesNothing() {
    for (double scale : new double[] {1e-3, 1e3}) {
      Bounds scaled =
          bounds(
              ROUGH.bracket(
                  slope(soil(20 * scale, 20, 18), 6 * scale, 45)
                      .withFooting(Footing.strip(2 * scale).setBack(scale))));
      Bounds usual = bounds(ROUGH.bracket(PLAIN));
      assertThat(scaled.lower() / scale).isCloseTo(usual.lower(), withinPercentage(2));
      assertThat(scaled.upper() / scale).isCloseTo(usual.upper(), withinPercentage(2));
    }
  }

  @Test
  void groundMayFaceEitherWayInAnyCoordinates() {
    Ground surveyed =
        Ground.UNLIMITED.withSurface(
            Polyline.through(500_000, 294, 500_010, 294, 500_016, 300, 500_030, 300));
    Footing leaning = STRIP.withInclination(degrees(8)).withEccentricity(0.2);
    Bracket drawn =
        ROUGH.bracket(
            Problem.of(SOIL, surveyed).withFooting(leaning).withSeismic(new Seismic(0.1)));
    Bounds plain = bounds(ROUGH.bracket(PLAIN.withFooting(leaning).withSeismic(new Seismic(0.1))));
    assertThat(bounds(drawn).lower()).isCloseTo(plain.lower(), withinPercentage(1e-6));
    assertThat(bounds(drawn).upper()).isCloseTo(plain.upper(), withinPercentage(1e-6));
    assertThat(drawn.blockBound()).isEmpty();
    assertThat(
            drawn.mesh().stream()
                .mapToDouble(element -> element.shearRate() * element.velocities().get(0).x())
                .sum())
        .isNegative();
  }

  @Test
  void layersOfOneSoilAndALevelLineAreThePlainCase() {
    List<Layer> same =
        List.of(
            new Layer(Polyline.through(-9, -1, 9, -4), SOIL), new Layer(Polyline.level(-7), SOIL));
    Problem lined =
        PLAIN
            .withGround(Ground.UNLIMITED.withLayers(same))
            .withWater(new Water.Piezometric(Polyline.through(-5, -2, 20, -2)));
    assertOverlap(
        aiming(0.03).bracket(lined), aiming(0.03).bracket(PLAIN.withWater(new Water.Still(-2))));
  }

  @Test
  void aVeryStrongLayerIsAFirmBase() {
    Problem thin = level(soil(1, 0, 0));
    Ground rock =
        Ground.UNLIMITED.withLayers(List.of(new Layer(Polyline.level(-0.25), soil(100, 0, 0))));
    Bracket onRock = aiming(0.04).bracket(thin.withGround(rock));
    assertOverlap(
        onRock, aiming(0.04).bracket(thin.withGround(Ground.UNLIMITED.withFirmDepth(0.25))));
    assertThat(bounds(onRock).lower()).isGreaterThan(2 + Math.PI);
  }

  @Test
  void anUnstableSlopeHasNoCapacity() {
    Problem weak = slope(soil(10, 20, 20), 10, 45).withFooting(STRIP);
    for (Problem problem : List.of(weak, weak.withSoil(soil(10, 20, 20).withTensileStrength(5)))) {
      Bracket bracket = ROUGH.bracket(problem);
      assertThat(bracket.status()).isEqualTo(Solution.Status.UNSTABLE);
      assertThat(bracket.bounds()).isEmpty();
      assertThat(bounds(ROUGH.bracket(problem, Quantity.CRITICAL_KH))).isEqualTo(new Bounds(0, 0));
    }
  }

  /** A light load on a footing far back leaves the slope to fail first. */
  @Test
  void f2IsNoHigherThanTheBareSlopes() {
    Problem far = PLAIN.withFooting(Footing.strip(1).setBack(30));
    assertOverlap(
        ROUGH.bracket(far, new Demand.Pressure(5), Quantity.F2),
        ROUGH.bracket(far, Quantity.F_SLOPE));
  }

  @Test
  void theLimitOnElementsLeavesWiderBoundsAndSaysSo() {
    List<Step> heard = new ArrayList<>();
    Bracket bracket =
        Bracketing.with(BracketOptions.defaults().withMaxElements(500))
            .reportingTo(heard::add)
            .bracket(level(soil(1, 30, 0)));
    Grounds.assertHolds(bracket, Grounds.prandtl(30, 0), 0.5);
    assertThat(bracket.stop()).isEqualTo(Bracket.Stop.ELEMENT_LIMIT);
    assertThat(bracket.warnings()).anyMatch(warning -> warning.contains("aimed at"));
    assertThat(heard).isEqualTo(bracket.steps()).hasSizeGreaterThan(2);
  }

  @Test
  void whatHasNoAnswerIsRefusedByItsKey() {
    assertRefused(() -> ROUGH.bracket(PLAIN.withoutFooting(), Quantity.Q_U), "footing");
    assertRefused(() -> ROUGH.bracket(PLAIN, Quantity.F2), "safety");
    assertRefused(() -> ROUGH.bracket(level(SOIL), Quantity.F_SLOPE), "slope");
    assertRefused(() -> ROUGH.bracket(PLAIN.withFooting(Footing.circle(2))), "footing.shape");
    assertRefused(
        () -> ROUGH.bracket(level(soil(20, 0, 18)).withSeismic(new Seismic(0.1))),
        "ground.firm_depth");
    assertRefused(
        () -> Crest.defaults().solve(PLAIN.withSoil(SOIL.withCohesionGradient(1))),
        "soil.cohesion_gradient");
  }

  private static void assertRefused(Runnable call, String key) {
    assertThatThrownBy(call::run)
        .isInstanceOfSatisfying(
            InvalidInputException.class, fault -> assertThat(fault.key()).isEqualTo(key));
  }
}

package crest.solver.bracket;

import crest.problem.Soil;
import crest.solver.internal.bound.Trial;
import crest.solver.internal.terrain.Loading;
import crest.solver.internal.terrain.Loads;
import crest.solver.internal.terrain.LongSlides;
import crest.solver.internal.terrain.Terrain;

/**
 * One value to bracket on one terrain.
 *
 * @param start the loading, with a first guess at the unknown
 * @param enough a lower bound that settles the matter
 * @param tooLittle an upper bound below this settles it too
 */
record Question(Quantity quantity, Terrain terrain, Trial start, double enough, double tooLittle) {
  /** As for the blocks: ground that fails at this factor is taken to fail at any. */
  private static final double LEAST_FACTOR = 1e-3;

  private static final double MOST_FACTOR = 1e6;

  /** q_u, with the strength divided by a factor. */
  static Question pressure(Terrain terrain, double factor) {
    Loading idle = new Loading(factor, terrain.problem.seismic().kh(), 0);
    double guess = roughCapacity(terrain, idle);
    return new Question(
        Quantity.Q_U,
        terrain,
        new Trial(Trial.Unknown.PRESSURE, idle.withPressure(guess)),
        Double.POSITIVE_INFINITY,
        1e-6 * guess);
  }

  /** F_slope on a terrain without a footing, and otherwise F2. */
  static Question factor(Terrain terrain, double kh, double pressure) {
    Trial start = new Trial(Trial.Unknown.FACTOR, new Loading(1, kh, pressure));
    return new Question(
        terrain.hasFooting() ? Quantity.F2 : Quantity.F_SLOPE,
        terrain,
        start,
        MOST_FACTOR,
        LEAST_FACTOR);
  }

  static Question shaking(Terrain terrain, double pressure) {
    return new Question(
        Quantity.CRITICAL_KH,
        terrain,
        new Trial(Trial.Unknown.KH, new Loading(1, 0, pressure)),
        Double.POSITIVE_INFINITY,
        1e-6);
  }

  /** Only whether the factor is at least 1. */
  Question whetherStable() {
    return new Question(quantity, terrain, start, 1, 1);
  }

  /** Of no interest above a value. */
  Question upTo(double value) {
    Trial first =
        isFactor()
            ? new Trial(start.unknown(), start.loading().withFactor(Math.max(value, LEAST_FACTOR)))
            : start;
    return new Question(quantity, terrain, first, value, tooLittle);
  }

  boolean isFactor() {
    return start.unknown() == Trial.Unknown.FACTOR;
  }

  /** The upper bound that a slide at this k_h gives; see {@link LongSlides}. */
  double limitBy(double slidingKh) {
    return switch (start.unknown()) {
      case PRESSURE -> Double.POSITIVE_INFINITY;
      case KH -> slidingKh;
      case FACTOR ->
          start.loading().kh() > 0 ? slidingKh / start.loading().kh() : Double.POSITIVE_INFINITY;
    };
  }

  /**
   * Prandtl's load with the strength half a width down. It only sets the scale of the first solve.
   */
  private static double roughCapacity(Terrain terrain, Loading loading) {
    double x = (terrain.rearX + terrain.frontX) / 2;
    double z =
        Math.max(terrain.baseZ, terrain.surface.at(x) - (terrain.frontX - terrain.rearX) / 2);
    int layer = terrain.layerAt(x, z);
    Soil soil = terrain.soil(layer);
    double tan = Math.min(2, Math.tan(soil.frictionAngle().inRadians()) / loading.factor());
    double overburden = new Loads(terrain, loading).overburden(x, z);
    double guess =
        overburden
            + (terrain.cohesion(layer, z) / loading.factor() + overburden * tan)
                * 5
                * Math.exp(3 * tan);
    return guess > 0 ? guess : 1;
  }
}

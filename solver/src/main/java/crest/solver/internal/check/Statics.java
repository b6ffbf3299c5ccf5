package crest.solver.internal.check;

import crest.mechanism.Vector2;
import crest.solver.internal.mesh.Medium;
import crest.solver.internal.mesh.Spot;
import crest.solver.internal.terrain.Loads;
import crest.solver.internal.terrain.Strength;
import crest.solver.internal.terrain.Stress;
import java.util.List;

/**
 * The two things asked of any stress: that it balances a traction, and that the soil can bear it.
 */
final class Statics {
  /** Of the effective stresses at a place. */
  private static final double TOLERANCE = 1e-7;

  /** Of the total stress, from which the effective one is a difference. */
  private static final double ROUNDING = 1e-13;

  private final Medium medium;
  private final Loads loads;

  /** For each triangle, in kPa. */
  private final double[] allowed;

  /**
   * The soil's weight counts from one detail further down, as a footing's capacity is in proportion
   * to that.
   */
  Statics(Medium medium, Loads loads, List<Stress> corners) {
    this.medium = medium;
    this.loads = loads;
    allowed = new double[medium.mesh.triangles()];
    for (int t = 0; t < allowed.length; t++) {
      Spot centre = Spot.centroid(t);
      Vector2 at = centre.in(medium.mesh);
      double cohesion = medium.strength(centre, loads.loading().factor()).cohesion();
      double pressure =
          Math.abs(centre.of(corner -> corners.get(corner).mean()) + medium.porePressure(centre));
      allowed[t] =
          TOLERANCE
                  * (cohesion
                      + pressure
                      + loads.overburden(at.x(), at.z() - medium.mesh.domain.detail()))
              + ROUNDING * medium.porePressure(centre);
    }
  }

  Medium medium() {
    return medium;
  }

  Loads loads() {
    return loads;
  }

  void requireEqual(Vector2 one, Vector2 other, Spot spot, String otherwise) throws Flaw {
    double most = allowed[spot.triangle()];
    if (!(Math.abs(one.x() - other.x()) <= most && Math.abs(one.z() - other.z()) <= most)) {
      throw new Flaw(otherwise, spot.in(medium.mesh));
    }
  }

  void requireBorne(Stress total, Spot spot) throws Flaw {
    Strength strength = medium.strength(spot, loads.loading().factor());
    if (!(excess(total.effective(medium.porePressure(spot)), strength)
        <= allowed[spot.triangle()])) {
      throw new Flaw("the stress exceeds the strength", spot.in(medium.mesh));
    }
  }

  static double excess(Stress effective, Strength strength) {
    return Math.max(
        effective.radius() - strength.radiusAt(effective.mean()),
        effective.mean() + effective.radius() - strength.tensile());
  }
}

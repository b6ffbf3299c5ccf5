package crest.solver.internal.check;

import crest.mechanism.Vector2;
import crest.solver.internal.mesh.Medium;
import crest.solver.internal.mesh.Spot;
import crest.solver.internal.terrain.Loads;
import crest.solver.internal.terrain.Strength;
import crest.solver.internal.terrain.Stress;

/**
 * The two things asked of any stress: that it balances a traction, and that the soil can bear it.
 */
record Statics(Medium medium, Loads loads) {
  /** Of the stresses that are usual at a place. */
  static final double TOLERANCE = 1e-8;

  /** The footing's pressure, the weight above, the water's pressure and the cohesion, together. */
  double usualStress(int triangle) {
    Spot centre = Spot.centroid(triangle);
    Vector2 at = centre.in(medium.mesh);
    return Math.abs(loads.loading().pressure())
        + loads.weightAbove(at.x(), at.z())
        + medium.porePressure(centre)
        + medium.strength(centre, loads.loading().factor()).cohesion();
  }

  void requireEqual(Vector2 one, Vector2 other, Spot spot, String otherwise) throws Flaw {
    double allowed = TOLERANCE * usualStress(spot.triangle());
    if (!(Math.abs(one.x() - other.x()) <= allowed && Math.abs(one.z() - other.z()) <= allowed)) {
      throw new Flaw(otherwise, spot.in(medium.mesh));
    }
  }

  void requireBorne(Stress total, Spot spot) throws Flaw {
    Strength strength = medium.strength(spot, loads.loading().factor());
    if (!(excess(total.effective(medium.porePressure(spot)), strength)
        <= TOLERANCE * usualStress(spot.triangle()))) {
      throw new Flaw("the stress exceeds the strength", spot.in(medium.mesh));
    }
  }

  static double excess(Stress effective, Strength strength) {
    return Math.max(
        effective.radius() - strength.radiusAt(effective.mean()),
        effective.mean() + effective.radius() - strength.tensile());
  }
}

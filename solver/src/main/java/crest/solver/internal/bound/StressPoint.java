package crest.solver.internal.bound;

import crest.mechanism.Vector2;
import crest.solver.internal.cone.Cone;
import crest.solver.internal.cone.ConeProgram;
import crest.solver.internal.cone.Iterate;
import crest.solver.internal.cone.SecondOrderCone;
import crest.solver.internal.mesh.Medium;
import crest.solver.internal.mesh.Spot;
import crest.solver.internal.terrain.Loads;
import crest.solver.internal.terrain.Strength;
import crest.solver.internal.terrain.Stress;

/**
 * One stress that must not exceed the soil's strength. Both bounds are made of these. Its variables
 * are p, (σ_xx − σ_zz)/2 and σ_xz, from a guess at p and in units of the strength there.
 */
final class StressPoint {
  private static final Cone CONE = new SecondOrderCone(3);

  /** The entries of the two cones: Mohr–Coulomb's, and then the cut-off's. */
  static final int ENTRIES = 6;

  final Spot spot;
  private final ConeProgram program;
  private final ConeProgram.Block block;
  private final Strength strength;
  private final double porePressure;
  private final double guess;
  private final double unit;

  /** The cut-off may be far away, so its cone has a unit of its own. */
  private final double cutOffUnit;

  private final int slackAt;

  StressPoint(ConeProgram program, Medium medium, Trial trial, Spot spot) {
    this.program = program;
    this.spot = spot;
    Loads loads = new Loads(medium.terrain, trial.loading());
    Spot centre = Spot.centroid(spot.triangle());
    Vector2 centroid = centre.in(medium.mesh);
    strength = medium.strength(spot, trial.loading().factor());
    porePressure = medium.porePressure(spot);
    guess =
        -loads.overburden(centroid.x(), centroid.z()) - loads.spread(centroid.x(), centroid.z());
    double typical = medium.strength(centre, trial.loading().factor()).radiusAt(guess);
    unit = typical > 0 ? typical : 1;

    // Strength falls by R cos²φ for each unit of ln F.
    boolean spares = trial.unknown() == Trial.Unknown.FACTOR;
    double atRest =
        spares ? strength.radiusAt(-Math.max(0, medium.fromInside(spot, loads::overburden))) : 0;
    block = program.addBlock(3);
    cutOffUnit = Math.max(unit, strength.tensile() - guess);
    slackAt =
        confine(
            unit,
            strength.radiusAt(guess),
            strength.sin(),
            atRest * strength.cos() * strength.cos());
    if (strength.isCutOff()) {
      confine(cutOffUnit, strength.tensile() - guess, 1, spares ? strength.tensile() : 0);
    }
  }

  /** R ≤ radius − slope (p − guess) − λ spared. */
  private int confine(double scale, double radius, double slope, double spared) {
    double k = unit / scale;
    return block.confine(
        CONE,
        new double[] {radius / scale, 0, 0},
        new double[] {-spared / scale, 0, 0},
        new double[] {-slope * k, 0, 0, 0, k, 0, 0, 0, k});
  }

  private double unitOf(int entry) {
    return entry < 3 ? unit : cutOffUnit;
  }

  /** Adds factor σ n to the left of a pair of equalities; σ is the total stress. */
  void addTraction(int pair, double factor, Vector2 n) {
    add(pair, factor * n.x(), 0, factor * n.z());
    add(pair + 1, 0, factor * n.z(), factor * n.x());
  }

  /** Adds a sum of the total stress's components to the left of an equality. */
  void add(int equality, double xx, double zz, double xz) {
    block.enter(equality, unit * (xx + zz), unit * (xx - zz), unit * xz);
    program.addToRight(equality, -(xx + zz) * (guess - porePressure), 0);
  }

  /** The total stress. */
  Stress stress(Iterate solution) {
    double[] x = solution.x();
    double mean = guess + unit * x[block.first] - porePressure;
    return new Stress(
        mean + unit * x[block.first + 1],
        mean - unit * x[block.first + 1],
        unit * x[block.first + 2]);
  }

  /** An entry of the cones, in kPa. */
  double slack(Iterate solution, int entry) {
    return entry < 3 || strength.isCutOff() ? unitOf(entry) * solution.s()[slackAt + entry] : 0;
  }

  /** Its multiplier, which is a plastic strain rate times a volume. */
  double flow(Iterate solution, int entry) {
    return entry < 3 || strength.isCutOff() ? solution.z()[slackAt + entry] / unitOf(entry) : 0;
  }

  /**
   * What this point adds to −dλ/d ln F: shear rate times shear strength, which unlike the
   * dissipation is not 0 in sand.
   */
  double plasticPower(Iterate solution) {
    double radius = Math.max(0, strength.radiusAt(guess + unit * solution.x()[block.first]));
    double cutOff = strength.isCutOff() ? flow(solution, 3) * strength.tensile() : 0;
    return flow(solution, 0) * radius * strength.cos() * strength.cos() + cutOff;
  }
}

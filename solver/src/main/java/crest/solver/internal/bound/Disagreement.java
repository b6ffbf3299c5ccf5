package crest.solver.internal.bound;

import crest.mechanism.Vector2;
import crest.solver.internal.mesh.Domain;
import crest.solver.internal.mesh.Mesh;
import crest.solver.internal.mesh.Spot;
import java.util.Arrays;

/**
 * Where the two bounds on one mesh disagree. By virtual power, the gap between them is the sum of
 * what the upper bound dissipates beyond the power of the lower bound's stress on the same flow,
 * and no triangle's part is negative.
 */
public final class Disagreement {
  /** The share of the margin, next to the mesh's border, that should stay rigid. */
  private static final double RIM = 0.25;

  private static final double OWN_WEIGHT = 0.5;

  /** A corner's strength, as shares of its triangle's. */
  private static final double SLACK = 0.3;

  private static final double AT_TIP = 1e-4;

  private final Mesh mesh;
  private final Solved<StressField> lower;
  private final Solved<VelocityField> upper;

  public Disagreement(Mesh mesh, Solved<StressField> lower, Solved<VelocityField> upper) {
    this.mesh = mesh;
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * For each triangle. A lower bound can be held back where the upper bound is rigid, so the same
   * sum with the lower bound's own multipliers counts too.
   */
  public double[] errors() {
    double[] gaps = new double[mesh.triangles()];
    double[] own = new double[mesh.triangles()];
    for (StressPoint point : upper.points) {
      gaps[point.spot.triangle()] += unusedPower(upper, point, point.spot);
    }
    for (int corner = 0; corner < mesh.corners(); corner++) {
      StressPoint point = lower.points.get(corner);
      if (lower.isInfeasible()) {
        // The multipliers then run away where no stress can be found.
        own[corner / 3] += point.flow(lower.solution, 0) + point.flow(lower.solution, 3);
      } else if (radius(corner) > AT_TIP * Spot.centroid(corner / 3).of(this::radius)) {
        // A stress that has no choice but the cone's tip has a multiplier without bound or meaning.
        own[corner / 3] += unusedPower(lower, point, Spot.nearCorner(corner));
      }
    }
    double allGaps = Arrays.stream(gaps).sum() + Double.MIN_NORMAL;
    double allOwn = Arrays.stream(own).sum() + Double.MIN_NORMAL;
    Arrays.setAll(gaps, t -> gaps[t] / allGaps + OWN_WEIGHT * own[t] / allOwn);
    return gaps;
  }

  /**
   * Whether a corner has next to no strength beside the rest of its triangle, as at the surface of
   * sand.
   */
  public boolean isSlack(int corner) {
    return radius(corner) < SLACK * Spot.centroid(corner / 3).of(this::radius);
  }

  private double radius(int corner) {
    return lower.points.get(corner).slack(lower.solution, 0);
  }

  private double unusedPower(Solved<?> owner, StressPoint flowing, Spot spot) {

    double power = 0;
    for (int i = 0; i < StressPoint.ENTRIES; i++) {
      int entry = i;
      power +=
          flowing.flow(owner.solution, entry)
              * spot.of(corner -> lower.points.get(corner).slack(lower.solution, entry));
    }
    return Math.max(0, power);
  }

  /** The share of the upper bound's plastic power that is near the mesh's artificial border. */
  public double upperAtBorder() {
    Domain domain = mesh.domain;
    double rim = RIM * domain.margin();
    double near = 0;
    for (StressPoint point : upper.points) {
      Vector2 at = point.spot.in(mesh);
      boolean deep = !domain.terrain().hasFirmBase() && at.z() < domain.bottom() + rim;
      near +=
          deep || at.x() < domain.left() + rim || at.x() > domain.right() - rim
              ? point.plasticPower(upper.solution)
              : 0;
    }
    return near / totalPower(upper);
  }

  /** The share of the lower bound's plastic power that is beyond the mesh. */
  public double lowerAtBorder() {
    return lower.points.stream()
            .skip(mesh.corners())
            .mapToDouble(point -> point.plasticPower(lower.solution))
            .sum()
        / totalPower(lower);
  }

  private static double totalPower(Solved<?> solved) {
    return solved.points.stream().mapToDouble(point -> point.plasticPower(solved.solution)).sum();
  }
}

package crest.solver.internal.check;

import crest.mechanism.Vector2;
import crest.solver.internal.bound.VelocityField;
import crest.solver.internal.mesh.Medium;
import crest.solver.internal.mesh.Mesh;
import crest.solver.internal.mesh.Spot;
import crest.solver.internal.terrain.Loading;
import crest.solver.internal.terrain.Loads;
import crest.solver.internal.terrain.Strength;
import java.util.Arrays;

/**
 * The upper bound theorem's conditions: a velocity field that obeys the flow rule shows that the
 * ground fails under any loading whose power exceeds the dissipation.
 */
public final class FlowCheck {
  /** Of all the shearing: the most dilation that may break the flow rule. */
  private static final double TOLERANCE = 1e-7;

  /**
   * That little is charged at this multiple of the footing's pressure, the overburden and the
   * cohesion, which errs upward.
   */
  private static final double CHARGE = 10;

  private final Medium medium;
  private final Mesh mesh;
  private final VelocityField field;
  private final Loads held;

  /** For each triangle, with half of what slips along its inner sides and all along its outer. */
  private final double[] dissipated;

  private final double[] sheared;
  private double leaked;
  private double charged;

  /** The power of the pore pressure on the dilation. */
  private double poreWork;

  /** Checks the flow rule at a loading's factor. Its pressure only says what stress is usual. */
  public FlowCheck(Medium medium, VelocityField field, Loading loading) throws Flaw {
    this.medium = medium;
    this.field = field;
    mesh = medium.mesh;
    held = new Loads(medium.terrain, loading);
    dissipated = new double[mesh.triangles()];
    sheared = new double[mesh.triangles()];
    for (int corner = 0; corner < mesh.corners(); corner++) {
      addStrain(corner);
      if (mesh.beyond(corner) != Mesh.Beyond.AIR && mesh.twin(corner) < corner) {
        addSlip(corner);
      }
    }
    if (!(leaked <= TOLERANCE * Arrays.stream(sheared).sum())) {
      throw new Flaw("the velocities break the flow rule");
    }
  }

  /** The dissipation less the power of a loading at the same factor. Below 0, the ground fails. */
  public double reserve(Loading loading) {
    Loads loads = new Loads(medium.terrain, loading);
    double power = poreWork + dot(loads.onFooting(), field.footing());
    for (int side = 0; side < mesh.corners(); side++) {
      power +=
          dot(
              loads.pull(medium.unitWeight(side / 3) * mesh.area(side / 3) / 3),
              field.middles().get(side));
      for (int i = 0; i < 2 && mesh.twin(side) < 0; i++) {
        double share = Gauss.share(i);
        if (mesh.beyond(side) == Mesh.Beyond.AIR) {
          power +=
              mesh.length(side)
                  / 2
                  * dot(
                      loads.onSurface(mesh.along(side, share), mesh.normal(side)),
                      velocity(side, share));
        } else if (mesh.beyond(side) == Mesh.Beyond.FOOTING) {
          power -=
              mesh.length(side)
                  / 2
                  * medium.porePressure(Spot.onSide(side, share))
                  * beyond(side, share).z();
        }
      }
    }
    return Arrays.stream(dissipated).sum() + charged - power;
  }

  public double dissipation(int triangle) {
    return dissipated[triangle];
  }

  /** ∫ (ε₁ − ε₃) dA. */
  public double shearing(int triangle) {
    return sheared[triangle];
  }

  /**
   * The strain rate is linear and the dissipation convex in it, so a third of the area at each
   * corner's rate errs upward. That rate follows from the velocity's slopes along the corner's
   * sides.
   */
  private void addStrain(int corner) {
    int previous = Mesh.previous(corner);
    Vector2 a = minus(mesh.point(Mesh.next(corner)), mesh.point(corner));
    Vector2 b = minus(mesh.point(previous), mesh.point(corner));
    Vector2 alongA = slope(corner, field.middles().get(corner), Mesh.next(corner));
    Vector2 alongB = slope(corner, field.middles().get(previous), previous);
    // Each is times a × b, which is twice the area.
    double xx = alongA.x() * b.z() - alongB.x() * a.z();
    double zz = alongB.z() * a.x() - alongA.z() * b.x();
    double xz = alongB.x() * a.x() - alongA.x() * b.x() + alongA.z() * b.z() - alongB.z() * a.z();
    add(Spot.nearCorner(corner), (xx + zz) / 6, Math.hypot(xx - zz, xz) / 6, corner / 3);
  }

  /** Of a parabola at its start, over its whole length. */
  private Vector2 slope(int from, Vector2 middle, int to) {
    Vector2 half = minus(middle, field.corners().get(from));
    Vector2 whole = minus(field.corners().get(to), field.corners().get(from));
    return new Vector2(4 * half.x() - whole.x(), 4 * half.z() - whole.z());
  }

  /**
   * A quadratic jump stays within the triangle of its two ends and the point where their tangents
   * meet.
   */
  private void addSlip(int side) {
    Vector2 start = minus(beyond(side, 0), velocity(side, 0));
    Vector2 middle = minus(beyond(side, 0.5), velocity(side, 0.5));
    Vector2 end = minus(beyond(side, 1), velocity(side, 1));
    Vector2 control =
        new Vector2(
            2 * middle.x() - (start.x() + end.x()) / 2, 2 * middle.z() - (start.z() + end.z()) / 2);
    double third = mesh.length(side) / 3;
    int neighbour = (mesh.twin(side) < 0 ? side : mesh.twin(side)) / 3;
    Vector2[] jumps = {start, control, end};
    for (int i = 0; i < 3; i++) {
      double size = Math.hypot(jumps[i].x(), jumps[i].z());
      if (size != 0) {
        add(
            Spot.onSide(side, (i + 1) / 4.0),
            third * dot(jumps[i], mesh.normal(side)),
            third * size,
            neighbour);
      }
    }
  }

  /**
   * Cohesion and pore pressure are linear, so their values at the spot are their weighted means.
   */
  private void add(Spot spot, double dilation, double shear, int neighbour) {
    Strength strength = medium.strength(spot, held.loading().factor());
    FlowRule flow = FlowRule.of(strength, dilation, shear);
    Vector2 at = spot.in(mesh);
    for (int triangle : new int[] {spot.triangle(), neighbour}) {
      dissipated[triangle] += flow.dissipation() / 2;
      sheared[triangle] += shear / 2;
    }
    leaked += flow.leak();
    charged +=
        flow.leak()
            * CHARGE
            * (Math.abs(held.loading().pressure())
                + held.overburden(at.x(), at.z())
                + strength.cohesion());
    poreWork += medium.porePressure(spot) * dilation;
  }

  private Vector2 velocity(int side, double share) {
    Vector2 start = field.corners().get(side);
    Vector2 middle = field.middles().get(side);
    Vector2 end = field.corners().get(Mesh.next(side));
    double ofStart = (1 - share) * (1 - 2 * share);
    double ofMiddle = 4 * share * (1 - share);
    double ofEnd = share * (2 * share - 1);
    return new Vector2(
        ofStart * start.x() + ofMiddle * middle.x() + ofEnd * end.x(),
        ofStart * start.z() + ofMiddle * middle.z() + ofEnd * end.z());
  }

  private Vector2 beyond(int side, double share) {
    if (mesh.beyond(side) == Mesh.Beyond.FOOTING) {
      double lever = mesh.along(side, share).x() - held.footingLoadX();
      return new Vector2(field.footing().x(), field.footing().z() + field.spin() * lever);
    }
    return mesh.twin(side) < 0 ? new Vector2(0, 0) : velocity(mesh.twin(side), 1 - share);
  }

  private static Vector2 minus(Vector2 u, Vector2 v) {
    return new Vector2(u.x() - v.x(), u.z() - v.z());
  }

  private static double dot(Vector2 u, Vector2 v) {
    return u.x() * v.x() + u.z() * v.z();
  }
}

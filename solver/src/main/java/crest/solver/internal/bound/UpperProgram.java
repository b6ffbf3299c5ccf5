package crest.solver.internal.bound;

import crest.mechanism.Vector2;
import crest.solver.internal.cone.Iterate;
import crest.solver.internal.mesh.Mesh;
import crest.solver.internal.mesh.Spot;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The upper bound, in its dual form: an equality of virtual power for each velocity, whose
 * multiplier is that velocity, and a stress wherever the flow rule must hold.
 *
 * <p>Velocities are quadratic, with Bernstein's control values at the corners and on the sides. The
 * strain rate is then linear, so the flow rule holds everywhere if it does at the corners; and it
 * holds all along a jump if it does for the three control values. The soil may slip along the
 * footing, the mesh's border and the rays of a fan.
 */
final class UpperProgram {
  private final Assembly assembly;
  private final Mesh mesh;

  /** The pair of equalities of each corner's velocity, and of each side's. */
  private final int[] cornerPair;

  private final int[] sidePair;

  /** The equalities of the footing's velocity, and then of its spin. */
  private final int footing;

  UpperProgram(Assembly assembly) {
    this.assembly = assembly;
    mesh = assembly.mesh;
    cornerPair = new int[mesh.corners()];
    sidePair = new int[mesh.corners()];
    numberVelocities();
    footing = assembly.addFooting();
    for (int corner = 0; corner < mesh.corners(); corner++) {
      addStrain(corner);
      addWeight(corner);
    }
    for (int side = 0; side < mesh.corners(); side++) {
      for (int control = 0; control < 3; control++) {
        if (mesh.beyond(side) == Mesh.Beyond.AIR) {
          addSurfaceLoad(side, control);
        } else if (!isBonded(side) && mesh.twin(side) < side) {
          addSlip(side, control);
        }
      }
    }
  }

  private boolean isBonded(int side) {
    return mesh.twin(side) >= 0 && !mesh.isHub(side) && !mesh.isHub(Mesh.next(side));
  }

  /** Corners share a velocity as far round their vertex as the sides between them are bonded. */
  private void numberVelocities() {
    Arrays.fill(cornerPair, -1);
    for (int corner = 0; corner < mesh.corners(); corner++) {
      int twin = mesh.twin(corner);
      sidePair[corner] = isBonded(corner) && twin < corner ? sidePair[twin] : assembly.addPair();
      if (cornerPair[corner] < 0) {
        int pair = assembly.addPair();
        int at = corner;
        while (isBonded(at) && Mesh.next(mesh.twin(at)) != corner) {
          at = Mesh.next(mesh.twin(at));
        }
        while (cornerPair[at] < 0) {
          cornerPair[at] = pair;
          at = isBonded(Mesh.previous(at)) ? mesh.twin(Mesh.previous(at)) : at;
        }
      }
    }
  }

  /**
   * At a corner, ∇v = 2 Σ vᵢ ∇Nᵢ over its own control value and its two sides'. That strain rate
   * counts for a third of the triangle, with the strength at the centroid of the corner's N.
   */
  private void addStrain(int corner) {
    StressPoint point = assembly.addPoint(Spot.nearCorner(corner));
    int previous = Mesh.previous(corner);
    point.addTraction(cornerPair[corner], 2.0 / 3, assembly.gradientTimesArea(corner));
    point.addTraction(sidePair[corner], 2.0 / 3, assembly.gradientTimesArea(Mesh.next(corner)));
    point.addTraction(sidePair[previous], 2.0 / 3, assembly.gradientTimesArea(previous));
  }

  private void addWeight(int corner) {
    double weight = assembly.medium.unitWeight(corner / 3) * mesh.area(corner / 3) / 6;
    assembly.addForce(cornerPair[corner], weight, loads -> loads.pull(1));
    assembly.addForce(sidePair[corner], weight, loads -> loads.pull(1));
  }

  private void addSurfaceLoad(int side, int control) {
    assembly.addForce(
        pair(side, control),
        mesh.length(side) / 3,
        loads -> assembly.onSurface(loads, side, centroid(control)));
  }

  /** The traction works on the velocity beyond the side, less that within. */
  private void addSlip(int side, int control) {
    StressPoint point = assembly.addPoint(Spot.onSide(side, centroid(control)));
    double third = mesh.length(side) / 3;
    point.addTraction(pair(side, control), -third, mesh.normal(side));
    if (mesh.twin(side) >= 0) {
      point.addTraction(pair(mesh.twin(side), 2 - control), third, mesh.normal(side));
    } else if (mesh.beyond(side) == Mesh.Beyond.FOOTING) {
      assembly.carryFooting(footing, point, third, mesh.along(side, control / 2.0));
    }
  }

  /** The control values of a side are 0 at its start, 1 in its middle and 2 at its end. */
  private int pair(int side, int control) {
    return control == 1 ? sidePair[side] : cornerPair[control == 0 ? side : Mesh.next(side)];
  }

  /** The share of a side's length at which a control value's polynomial has its centroid. */
  private static double centroid(int control) {
    return (control + 1) / 4.0;
  }

  VelocityField field(Iterate solution) {
    double[] y = solution.y();
    return new VelocityField(
        Arrays.stream(cornerPair).mapToObj(pair -> new Vector2(-y[pair], -y[pair + 1])).toList(),
        IntStream.range(0, mesh.corners())
            .mapToObj(side -> new Vector2(-middle(y, side, 0), -middle(y, side, 1)))
            .toList(),
        footing < 0 ? new Vector2(0, 0) : new Vector2(-y[footing], -y[footing + 1]),
        footing < 0 ? 0 : -y[footing + 2]);
  }

  private double middle(double[] y, int side, int axis) {
    return (y[pair(side, 0) + axis] + y[pair(side, 2) + axis]) / 4 + y[pair(side, 1) + axis] / 2;
  }
}

package crest.solver.internal.bound;

import crest.solver.internal.cone.Iterate;
import crest.solver.internal.cone.SecondOrderCone;
import crest.solver.internal.mesh.Mesh;
import crest.solver.internal.mesh.Spot;
import crest.solver.internal.terrain.LongSlides;

/**
 * The lower bound: stresses that are linear in each triangle, in equilibrium everywhere, and within
 * the strength at the corners and therefore between them. Only the traction is continuous across a
 * side. Stress point i is that of corner i.
 */
final class LowerProgram {
  private final Assembly assembly;
  private final Mesh mesh;
  private final Extension extension;

  /** The equalities for the footing's force, and then for its moment. */
  private final int footing;

  LowerProgram(Assembly assembly) {
    this.assembly = assembly;
    mesh = assembly.mesh;
    for (int corner = 0; corner < mesh.corners(); corner++) {
      assembly.addPoint(Spot.atCorner(corner));
    }
    extension = new Extension(assembly);
    footing = assembly.addFooting();
    for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
      balanceInside(triangle);
    }
    for (int side = 0; side < mesh.corners(); side++) {
      balanceAcross(side, 0);
      balanceAcross(side, 1);
    }
    keepDepthStanding();
  }

  /** div σ + γ f = 0. */
  private void balanceInside(int triangle) {
    int pair = assembly.addPair();
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      at(corner).addTraction(pair, 1, assembly.gradientTimesArea(corner));
    }
    assembly.addForce(
        pair, -mesh.area(triangle), loads -> loads.pull(assembly.medium.unitWeight(triangle)));
  }

  /** At the start (0) or the end (1) of a side. A firm base takes any traction. */
  private void balanceAcross(int side, int end) {
    Mesh.Beyond beyond = mesh.beyond(side);
    int twin = mesh.twin(side);
    StressPoint inside = at(end == 0 ? side : Mesh.next(side));
    if (beyond == Mesh.Beyond.FOOTING) {
      // A rigid, free footing fixes only the sum and the moment of the tractions.
      assembly.carryFooting(
          footing, inside, mesh.length(side) / 2, mesh.along(side, (1.0 + end) / 3));
    } else if (beyond != Mesh.Beyond.FIRM_BASE && twin < side) {
      int pair = assembly.addPair();
      inside.addTraction(pair, 1, mesh.normal(side));
      if (beyond == Mesh.Beyond.AIR) {
        assembly.addForce(pair, 1, loads -> assembly.onSurface(loads, side, end));
      } else {
        StressPoint outside =
            twin < 0 ? extension.beyond(side, end) : at(end == 0 ? Mesh.next(twin) : twin);
        outside.addTraction(pair, -1, mesh.normal(side));
      }
    }
  }

  /** The stress gradient at unlimited depth is within the strength only up to a certain k_h. */
  private void keepDepthStanding() {
    double most = LongSlides.bottomless(assembly.medium.terrain);
    if (assembly.trial.unknown() == Trial.Unknown.KH && most < Double.POSITIVE_INFINITY) {
      double[] perLambda = {-assembly.trial.at(1).kh() / most};
      assembly
          .program
          .addBlock(0)
          .confine(new SecondOrderCone(1), new double[] {1}, perLambda, new double[0]);
    }
  }

  private StressPoint at(int corner) {
    return assembly.points.get(corner);
  }

  StressField field(Iterate solution) {
    return extension.continued(
        assembly.points.stream()
            .limit(mesh.corners())
            .map(point -> point.stress(solution))
            .toList(),
        solution);
  }
}

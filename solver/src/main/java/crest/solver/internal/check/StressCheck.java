package crest.solver.internal.check;

import crest.mechanism.Vector2;
import crest.solver.internal.bound.StressField;
import crest.solver.internal.mesh.Medium;
import crest.solver.internal.mesh.Mesh;
import crest.solver.internal.mesh.Spot;
import crest.solver.internal.terrain.Loading;
import crest.solver.internal.terrain.Loads;
import crest.solver.internal.terrain.Stress;

/**
 * The lower bound theorem's conditions: a field that meets them shows that the ground carries a
 * loading.
 */
public final class StressCheck {
  /** Where a side's traction is compared. A load may jump at the ends themselves. */
  private static final double[] SHARES = {0.05, 0.5, 0.95};

  private final Medium medium;
  private final Mesh mesh;
  private final StressField field;
  private final Loads loads;
  private final Statics statics;

  private StressCheck(Medium medium, StressField field, Loading loading) {
    this.medium = medium;
    this.field = field;
    mesh = medium.mesh;
    loads = new Loads(medium.terrain, loading);
    statics = new Statics(medium, loads, field.corners());
  }

  public static void run(Medium medium, StressField field, Loading loading) throws Flaw {
    new StressCheck(medium, field, loading).run();
  }

  private void run() throws Flaw {
    for (int corner = 0; corner < mesh.corners(); corner++) {
      statics.requireBorne(field.corners().get(corner), Spot.atCorner(corner));
      requireTraction(corner);
    }
    for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
      requireEquilibrium(triangle);
    }
    if (medium.terrain.hasFooting()) {
      requireFootingBalance();
    }
    new ExtensionCheck(statics, field).run();
  }

  /**
   * The tractions round a triangle carry its weight. A linear stress then has div σ + γ f = 0
   * throughout.
   */
  private void requireEquilibrium(int triangle) throws Flaw {
    Vector2 weight = loads.pull(medium.unitWeight(triangle) * mesh.area(triangle));
    double x = weight.x();
    double z = weight.z();
    double perimeter = 0;
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
      x += mesh.length(side) * traction(side, 0.5).x();
      z += mesh.length(side) * traction(side, 0.5).z();
      perimeter += mesh.length(side);
    }
    statics.requireEqual(
        new Vector2(x / perimeter, z / perimeter),
        new Vector2(0, 0),
        Spot.centroid(triangle),
        "a triangle is out of balance");
  }

  private void requireTraction(int side) throws Flaw {
    Vector2 normal = mesh.normal(side);
    for (double share : SHARES) {
      Vector2 beyond =
          switch (mesh.beyond(side)) {
            case SOIL -> stress(mesh.twin(side), 1 - share).traction(normal);
            case AIR -> loads.onSurface(mesh.along(side, share), normal);
            case FLANK, DEPTH ->
                between(field.strip(side).get(0), field.strip(side).get(1), share).traction(normal);
            case FOOTING, FIRM_BASE -> traction(side, share);
          };
      statics.requireEqual(
          traction(side, share), beyond, Spot.onSide(side, share), "the traction jumps");
    }
  }

  /** The effective tractions under the footing add up to its load, and have no moment about it. */
  private void requireFootingBalance() throws Flaw {
    double width = medium.terrain.frontX - medium.terrain.rearX;
    double x = 0;
    double z = 0;
    double moment = 0;
    Spot place = Spot.atCorner(0);
    for (int side = 0; side < mesh.corners(); side++) {
      for (int i = 0; i < 2 && mesh.beyond(side) == Mesh.Beyond.FOOTING; i++) {
        double share = Gauss.share(i);
        double weight = mesh.length(side) / 2 / width;
        place = Spot.onSide(side, share);
        Stress effective = stress(side, share).effective(medium.porePressure(place));
        x += weight * effective.xz();
        z += weight * effective.zz();
        moment +=
            weight * effective.zz() * (mesh.along(side, share).x() - loads.footingLoadX()) / width;
      }
    }
    Vector2 load = new Vector2(loads.onFooting().x() / width, loads.onFooting().z() / width);
    statics.requireEqual(
        new Vector2(x, z), load, place, "the stress does not carry the footing's load");
    statics.requireEqual(
        new Vector2(moment, 0), new Vector2(0, 0), place, "the footing's moments do not balance");
  }

  private Vector2 traction(int side, double share) {
    return stress(side, share).traction(mesh.normal(side));
  }

  private Stress stress(int side, double share) {
    return between(field.corners().get(side), field.corners().get(Mesh.next(side)), share);
  }

  private static Stress between(Stress from, Stress to, double share) {
    return new Stress(
        from.xx() + share * (to.xx() - from.xx()),
        from.zz() + share * (to.zz() - from.zz()),
        from.xz() + share * (to.xz() - from.xz()));
  }
}

package crest.solver.internal.check;

import crest.mechanism.Vector2;
import crest.problem.Soil;
import crest.solver.internal.bound.StressField;
import crest.solver.internal.mesh.Medium;
import crest.solver.internal.mesh.Mesh;
import crest.solver.internal.mesh.Spot;
import crest.solver.internal.terrain.Strength;
import crest.solver.internal.terrain.Stress;
import crest.solver.internal.terrain.Terrain;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lower bound theorem's conditions in the unlimited ground beyond the mesh. */
final class ExtensionCheck {
  private static final Vector2 UP = new Vector2(0, 1);

  private final Statics statics;
  private final Medium medium;
  private final Mesh mesh;
  private final StressField field;

  ExtensionCheck(Statics statics, StressField field) {
    this.statics = statics;
    this.field = field;
    medium = statics.medium();
    mesh = medium.mesh;
  }

  void run() throws Flaw {
    Vector2 underLeft = descend(-1);
    Vector2 underRight = descend(1);
    List<Integer> bottom =
        sides(Mesh.Beyond.DEPTH)
            .sorted(Comparator.comparingDouble(side -> mesh.point(side).x()))
            .toList();
    if (bottom.isEmpty()) {
      return;
    }
    double lean = -Math.PI / 2;
    Vector2 traction = new Vector2(-underLeft.x(), -underLeft.z());
    for (int i = 0; i < bottom.size(); i++) {
      int side = bottom.get(i);
      traction =
          turn(field.fans().get(i), lean, field.leans().get(i), traction, Spot.onSide(side, 0));
      lean = field.leans().get(i);
      for (int end = 0; end < 2; end++) {
        traction = pass(field.strip(side).get(end), lean, lean, traction, Spot.onSide(side, end));
      }
    }
    Spot corner = Spot.onSide(bottom.get(bottom.size() - 1), 1);
    traction = turn(field.fans().get(bottom.size()), lean, Math.PI / 2, traction, corner);
    statics.requireEqual(traction, underRight, corner, "the traction jumps below the mesh");
    requireKnownPorePressure(bottom);
    requireSafeGradient(corner.triangle());
  }

  private Stream<Integer> sides(Mesh.Beyond kind) {
    return IntStream.range(0, mesh.corners()).filter(side -> mesh.beyond(side) == kind).boxed();
  }

  /**
   * Goes down one flank's strips, adding up their weight. Returns the traction on the lowest level
   * plane.
   */
  private Vector2 descend(int outwards) throws Flaw {
    double x = outwards < 0 ? mesh.domain.left() : mesh.domain.right();
    Vector2 carried = statics.loads().onSurface(new Vector2(x, medium.terrain.surface.at(x)), UP);
    List<Integer> flank =
        sides(Mesh.Beyond.FLANK)
            .filter(side -> mesh.normal(side).x() * outwards > 0)
            .sorted(Comparator.comparingDouble(side -> -mesh.along(side, 0.5).z()))
            .toList();
    for (int side : flank) {
      // Sides run counter-clockwise: down the left flank, and up the right.
      int top = outwards < 0 ? 0 : 1;
      requireLevelStrip(side, top, carried);
      Vector2 weight = statics.loads().pull(medium.unitWeight(side / 3) * mesh.length(side));
      carried = new Vector2(carried.x() + weight.x(), carried.z() + weight.z());
      requireLevelStrip(side, 1 - top, carried);
    }
    return carried;
  }

  private void requireLevelStrip(int side, int end, Vector2 carried) throws Flaw {
    Stress stress = field.strip(side).get(end);
    statics.requireBorne(stress, Spot.onSide(side, end));
    statics.requireEqual(
        stress.traction(UP),
        carried,
        Spot.onSide(side, end),
        "a strip beside the mesh is out of balance");
  }

  /** Takes a traction through a fan, from its first ray to its last. */
  private Vector2 turn(List<Stress> fan, double from, double to, Vector2 entering, Spot vertex)
      throws Flaw {
    if (!(to >= from) || (to > from && fan.isEmpty())) {
      throw new Flaw("the strips and wedges overlap or leave a gap", vertex.in(mesh));
    }
    Vector2 traction = entering;
    double angle = (to - from) / fan.size();
    for (int wedge = 0; wedge < fan.size(); wedge++) {
      traction =
          pass(fan.get(wedge), from + wedge * angle, from + (wedge + 1) * angle, traction, vertex);
    }
    return traction;
  }

  /** A stress must match the traction on the ray before it; returns that on the ray after it. */
  private Vector2 pass(Stress stress, double before, double after, Vector2 entering, Spot spot)
      throws Flaw {
    statics.requireBorne(stress, spot);
    statics.requireEqual(
        stress.traction(new Vector2(Math.cos(before), Math.sin(before))),
        entering,
        spot,
        "the traction jumps below the mesh");
    return stress.traction(new Vector2(Math.cos(after), Math.sin(after)));
  }

  /** Along a strip that leans, the pore pressure must depend on depth alone. */
  private void requireKnownPorePressure(List<Integer> bottom) throws Flaw {
    if (field.leans().stream().anyMatch(lean -> lean != 0)) {
      Vector2 first = new Vector2(medium.porePressure(Spot.onSide(bottom.get(0), 0)), 0);
      for (int side : bottom) {
        Spot end = Spot.onSide(side, 1);
        statics.requireEqual(
            new Vector2(medium.porePressure(end), 0),
            first,
            end,
            "a strip leans into another pore pressure");
      }
    }
  }

  /** The gradient carries the soil's weight, and the strength must gain at least as fast. */
  private void requireSafeGradient(int deepest) throws Flaw {
    Terrain terrain = medium.terrain;
    Soil soil = medium.soil(deepest);
    double weight = medium.unitWeight(deepest);
    Stress gain = field.perDepth();
    Vector2 pull = statics.loads().pull(weight);
    Strength strength =
        Strength.of(soil, soil.cohesionGradient(), statics.loads().loading().factor());
    double tensile = soil.tensileStrength().isPresent() ? 0 : Double.POSITIVE_INFINITY;
    double excess =
        Statics.excess(
            gain.effective(terrain.waterWeight + terrain.ru * weight),
            new Strength(strength.cohesion(), strength.sin(), strength.cos(), tensile));
    double imbalance = Math.abs(gain.xz() - pull.x()) + Math.abs(gain.zz() - pull.z());
    // Depth has no end, so nothing more than rounding can be allowed.
    if (!(Math.max(excess, imbalance) <= 1e-15 * (weight + terrain.waterWeight))) {
      throw new Flaw("the stress outgrows the strength with depth");
    }
  }
}

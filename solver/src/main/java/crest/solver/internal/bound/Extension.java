package crest.solver.internal.bound;

import crest.mechanism.Vector2;
import crest.problem.Soil;
import crest.solver.internal.cone.Iterate;
import crest.solver.internal.mesh.Mesh;
import crest.solver.internal.mesh.Spot;
import crest.solver.internal.terrain.Loading;
import crest.solver.internal.terrain.Loads;
import crest.solver.internal.terrain.Stress;
import crest.solver.internal.terrain.Terrain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Continues a lower bound's stresses to unlimited ground. Each side on a flank starts a level strip
 * that carries only the ground above it. Each side on the bottom starts a strip that leads away
 * from the crest, and fans of wedges fill the spaces between; all these share one gradient with
 * depth, which carries their weight.
 */
final class Extension {
  /**
   * A deep slope of clay is a step in load, which only a fine fan can carry up to its full 2 + π.
   */
  private static final double WIDEST_WEDGE = Math.toRadians(5);

  private final Assembly assembly;
  private final Mesh mesh;
  private final Map<Integer, List<StressPoint>> strips = new HashMap<>();
  private final List<Double> leans = new ArrayList<>();
  private final List<List<StressPoint>> fans = new ArrayList<>();

  Extension(Assembly assembly) {
    this.assembly = assembly;
    mesh = assembly.mesh;
    for (int side : sides(Mesh.Beyond.FLANK)) {
      addStrip(side).forEach(this::carryGroundAbove);
    }
    List<Integer> bottom = sides(Mesh.Beyond.DEPTH);
    if (!bottom.isEmpty()) {
      addDepth(bottom);
    }
  }

  /**
   * From the level plane under the left flank, through every wedge and strip, to that under the
   * right.
   */
  private void addDepth(List<Integer> bottom) {
    // A strip may lean only if the pore pressure is the same along the bottom.
    boolean radiates =
        bottom.stream()
                .mapToDouble(
                    side ->
                        assembly.medium.terrain.porePressure(
                            mesh.point(side).x(), mesh.domain.bottom()))
                .distinct()
                .count()
            == 1;
    List<StressPoint> chain = new ArrayList<>();
    double lean = -Math.PI / 2;
    for (int side : bottom) {
      Vector2 middle = mesh.along(side, 0.5);
      double next = radiates ? Math.atan2(middle.x(), -middle.z()) : 0;
      addFan(chain, Spot.onSide(side, 0), lean, next);
      lean = next;
      leans.add(lean);
      // A strip is in balance if the traction on planes along it does not change across it.
      for (StressPoint end : addStrip(side)) {
        link(chain, end, lean);
      }
    }
    addFan(chain, Spot.onSide(bottom.get(bottom.size() - 1), 1), lean, Math.PI / 2);
    carryGroundAbove(chain.get(0));
    carryGroundAbove(chain.get(chain.size() - 1));
  }

  /** The stress beyond the start (0) or the end (1) of a side. */
  StressPoint beyond(int side, int end) {
    return strips.getOrDefault(side, List.of()).get(end);
  }

  private List<Integer> sides(Mesh.Beyond kind) {
    return IntStream.range(0, mesh.corners())
        .filter(side -> mesh.beyond(side) == kind)
        .boxed()
        .sorted(Comparator.comparingDouble(side -> mesh.point(side).x()))
        .toList();
  }

  private List<StressPoint> addStrip(int side) {
    List<StressPoint> ends =
        List.of(assembly.addPoint(Spot.onSide(side, 0)), assembly.addPoint(Spot.onSide(side, 1)));
    strips.put(side, ends);
    return ends;
  }

  private void addFan(List<StressPoint> chain, Spot vertex, double from, double to) {
    int wedges = (int) Math.ceil((to - from) / WIDEST_WEDGE);
    for (int wedge = 0; wedge < wedges; wedge++) {
      link(chain, assembly.addPoint(vertex), from + (to - from) * wedge / wedges);
    }
    fans.add(List.copyOf(chain.subList(chain.size() - wedges, chain.size())));
  }

  /** Adds a stress that meets the last one, if any, on a ray of this lean. */
  private void link(List<StressPoint> chain, StressPoint next, double lean) {
    if (!chain.isEmpty()) {
      Vector2 normal = new Vector2(Math.cos(lean), Math.sin(lean));
      int pair = assembly.addPair();
      chain.get(chain.size() - 1).addTraction(pair, 1, normal);
      next.addTraction(pair, -1, normal);
    }
    chain.add(next);
  }

  /** Under level ground without end, a level plane carries all that is above it. */
  private void carryGroundAbove(StressPoint point) {
    Terrain terrain = assembly.medium.terrain;
    Vector2 at = point.spot.in(mesh);
    Vector2 top = new Vector2(at.x(), terrain.surface.at(at.x()));
    double weight = terrain.column(at.x(), at.z()) - terrain.column(at.x(), top.z());
    int pair = assembly.addPair();
    point.addTraction(pair, 1, Assembly.UP);
    assembly.addForce(pair, 1, loads -> loads.onSurface(top, Assembly.UP));
    assembly.addForce(pair, 1, loads -> loads.pull(weight));
  }

  StressField continued(List<Stress> corners, Iterate solution) {
    Map<Integer, List<Stress>> stresses = new HashMap<>();
    strips.forEach((side, ends) -> stresses.put(side, stresses(ends, solution)));
    return new StressField(
        corners,
        stresses,
        leans,
        fans.stream().map(fan -> stresses(fan, solution)).toList(),
        perDepth(assembly.trial.at(solution.lambda())));
  }

  private static List<Stress> stresses(List<StressPoint> points, Iterate solution) {
    return points.stream().map(point -> point.stress(solution)).toList();
  }

  /** Equilibrium fixes σ_zz and σ_xz; this σ_xx leaves the most strength for that shear. */
  private Stress perDepth(Loading loading) {
    Terrain terrain = assembly.medium.terrain;
    Soil soil = terrain.soil(terrain.tops.size());
    Vector2 pull = new Loads(terrain, loading).pull(terrain.unitWeight(0, -Double.MAX_VALUE));
    double friction = Math.tan(soil.frictionAngle().inRadians()) / loading.factor();
    return new Stress(pull.z() - 2 * Math.abs(pull.x()) * friction, pull.z(), pull.x());
  }
}

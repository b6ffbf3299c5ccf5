package crest.solver.internal.bound;

import crest.mechanism.Vector2;
import crest.solver.internal.cone.ConeProgram;
import crest.solver.internal.mesh.Medium;
import crest.solver.internal.mesh.Mesh;
import crest.solver.internal.mesh.Spot;
import crest.solver.internal.terrain.Loads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A cone program that says: these stresses balance these forces. */
final class Assembly {
  static final Vector2 UP = new Vector2(0, 1);

  final ConeProgram program = new ConeProgram();
  final Medium medium;
  final Mesh mesh;
  final Trial trial;
  final List<StressPoint> points = new ArrayList<>();

  /** The loads are linear in λ, so those at 0 and 1 give them all. */
  private final Loads atZero;

  private final Loads atOne;

  Assembly(Medium medium, Trial trial) {
    this.medium = medium;
    this.trial = trial;
    mesh = medium.mesh;
    atZero = new Loads(medium.terrain, trial.at(0));
    atOne = new Loads(medium.terrain, trial.at(1));
  }

  StressPoint addPoint(Spot spot) {
    StressPoint point = new StressPoint(program, medium, trial, spot);
    points.add(point);
    return point;
  }

  /** Adds an equality for x and one for z, and returns the first. */
  int addPair() {
    program.addEquality();
    return program.addEquality() - 1;
  }

  /** Adds a multiple of a force to the right of a pair of equalities. */
  void addForce(int pair, double factor, Function<Loads, Vector2> force) {
    Vector2 fixed = force.apply(atZero);
    Vector2 raised = force.apply(atOne);
    program.addToRight(pair, factor * fixed.x(), factor * (raised.x() - fixed.x()));
    program.addToRight(pair + 1, factor * fixed.z(), factor * (raised.z() - fixed.z()));
  }

  /**
   * Adds the equalities for the footing's force and then for its moment, and returns the first; −1
   * without a footing.
   */
  int addFooting() {
    if (!medium.terrain.hasFooting()) {
      return -1;
    }
    int footing = addPair();
    program.addEquality();
    addForce(footing, 1, Loads::onFooting);
    return footing;
  }

  /**
   * Adds a point's effective traction, over a length of the base and acting at a place, to those
   * equalities.
   */
  void carryFooting(int footing, StressPoint point, double length, Vector2 at) {
    double moment = length * (at.x() - atZero.footingLoadX());
    double water = medium.porePressure(point.spot);
    point.addTraction(footing, length, UP);
    point.add(footing + 2, 0, moment, 0);
    program.addToRight(footing + 1, -length * water, 0);
    program.addToRight(footing + 2, -moment * water, 0);
  }

  /** The gradient of a corner's linear shape function, times its triangle's area. */
  Vector2 gradientTimesArea(int corner) {
    Vector2 next = mesh.point(Mesh.next(corner));
    Vector2 previous = mesh.point(Mesh.previous(corner));
    return new Vector2((next.z() - previous.z()) / 2, (previous.x() - next.x()) / 2);
  }

  /**
   * The traction at a point of a side on the surface. It may jump at the ends, so it is read
   * inside.
   */
  Vector2 onSurface(Loads loads, int side, double share) {
    Vector2 early = loads.onSurface(mesh.along(side, 0.25), mesh.normal(side));
    Vector2 late = loads.onSurface(mesh.along(side, 0.75), mesh.normal(side));
    double beyond = 2 * share - 0.5;
    return new Vector2(
        early.x() + beyond * (late.x() - early.x()), early.z() + beyond * (late.z() - early.z()));
  }
}

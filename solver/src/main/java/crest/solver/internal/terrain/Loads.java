package crest.solver.internal.terrain;

import crest.mechanism.Vector2;
import crest.problem.Footing;

/**
 * The forces on a terrain, in total stresses. They are linear in k_h and in the footing's pressure.
 */
public record Loads(Terrain terrain, Loading loading) {
  /** The force on a weight: (k_h, −(1 − k_v)) times it. */
  public Vector2 pull(double weight) {
    return new Vector2(weight * loading.kh(), -weight * (1 - terrain.problem.seismic().kv()));
  }

  /**
   * The traction on the surface beside the footing: surcharge and overburden, less the overburden's
   * buoyancy, and the pressure of standing water.
   */
  public Vector2 onSurface(Vector2 point, Vector2 normal) {
    double x = point.x();
    Vector2 weight = pull(surcharge(x) + terrain.column(x, terrain.surface.at(x)));
    double lift = buoyancy(x, terrain.surface.at(x));
    double water = terrain.waterWeight * Math.max(0, terrain.waterZ(x) - point.z());
    return new Vector2(
        weight.x() * normal.z() - water * normal.x(), (weight.z() + lift - water) * normal.z());
  }

  /**
   * The force on the footing, net of the water pressure on its base, for each m along the crest.
   */
  public Vector2 onFooting() {
    double load = loading.pressure() * (terrain.frontX - terrain.rearX);
    double lean =
        terrain.problem.footing().map(it -> Math.tan(it.inclination().inRadians())).orElse(0.0);
    return new Vector2(pull(load).x() + lean * load, pull(load).z());
  }

  /** Where that force meets the footing's base. */
  public double footingLoadX() {
    return (terrain.rearX + terrain.frontX) / 2
        + terrain.problem.footing().map(Footing::eccentricity).orElse(0.0);
  }

  /** The weight above a point, surcharge included. */
  public double weightAbove(double x, double z) {
    return surcharge(x) + terrain.column(x, z);
  }

  /** The effective vertical stress, positive, if the ground were level and had no footing. */
  public double overburden(double x, double z) {
    return Math.max(
        0, -pull(weightAbove(x, z)).z() - buoyancy(x, z) - terrain.ru * terrain.column(x, z));
  }

  /** The mean pressure that the footing would cause in an elastic half-space. */
  public double spread(double x, double z) {
    double depth = Math.max(0, terrain.surface.before(terrain.frontX) - z);
    double angle = Math.atan2(x - terrain.rearX, depth) - Math.atan2(x - terrain.frontX, depth);
    return loading.pressure() * angle / Math.PI;
  }

  private double surcharge(double x) {
    return x > terrain.levelFrom && x < terrain.levelTo ? terrain.problem.ground().surcharge() : 0;
  }

  private double buoyancy(double x, double z) {
    return terrain.waterWeight * Math.max(0, Math.min(terrain.ground.at(x), terrain.waterZ(x)) - z);
  }
}

package crest.solver.internal.mesh;

import crest.mechanism.Vector2;
import java.util.function.IntToDoubleFunction;

/** A point of a triangle, by the shares of one corner, of the next and of the one before. */
public record Spot(int corner, double own, double next, double previous) {
  public static Spot atCorner(int corner) {
    return new Spot(corner, 1, 0, 0);
  }

  public static Spot onSide(int side, double share) {
    return new Spot(side, 1 - share, share, 0);
  }

  /** The centroid of a corner's linear shape function. */
  public static Spot nearCorner(int corner) {
    return new Spot(corner, 0.5, 0.25, 0.25);
  }

  public static Spot centroid(int triangle) {
    return new Spot(3 * triangle, 1.0 / 3, 1.0 / 3, 1.0 / 3);
  }

  public int triangle() {
    return corner / 3;
  }

  /** The value here of a linear field that is given at the corners. */
  public double of(IntToDoubleFunction field) {
    return own * field.applyAsDouble(corner)
        + next * field.applyAsDouble(Mesh.next(corner))
        + previous * field.applyAsDouble(Mesh.previous(corner));
  }

  public Vector2 in(Mesh mesh) {
    return new Vector2(of(at -> mesh.point(at).x()), of(at -> mesh.point(at).z()));
  }
}

package crest.solver.internal.terrain;

import crest.mechanism.Vector2;

/** A stress in the plane, in kPa, tension positive. */
public record Stress(double xx, double zz, double xz) {
  public double mean() {
    return (xx + zz) / 2;
  }

  /** Of Mohr's circle. */
  public double radius() {
    return Math.hypot((xx - zz) / 2, xz);
  }

  /** The effective stress, if this is the total one. */
  public Stress effective(double porePressure) {
    return new Stress(xx + porePressure, zz + porePressure, xz);
  }

  public Vector2 traction(Vector2 normal) {
    return new Vector2(xx * normal.x() + xz * normal.z(), xz * normal.x() + zz * normal.z());
  }
}

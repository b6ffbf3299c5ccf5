package crest.solver.internal.mesh;

import crest.mechanism.Vector2;
import crest.problem.Soil;
import crest.solver.internal.terrain.Strength;
import crest.solver.internal.terrain.Terrain;
import java.util.function.DoubleBinaryOperator;

/** A mesh with its terrain's soil and pore pressure in each triangle. */
public final class Medium {
  public final Mesh mesh;
  public final Terrain terrain;
  private final int[] layers;
  private final double[] unitWeights;
  private final double[] porePressures;

  public Medium(Mesh mesh) {
    this.mesh = mesh;
    terrain = mesh.domain.terrain();
    layers = new int[mesh.triangles()];
    unitWeights = new double[mesh.triangles()];
    porePressures = new double[mesh.corners()];
    for (int t = 0; t < layers.length; t++) {
      Vector2 centroid = Spot.centroid(t).in(mesh);
      layers[t] = terrain.layerAt(centroid.x(), centroid.z());
      unitWeights[t] = terrain.unitWeight(centroid.x(), centroid.z());
    }
    for (int corner = 0; corner < porePressures.length; corner++) {
      porePressures[corner] = fromInside(Spot.atCorner(corner), terrain::porePressure);
    }
  }

  /** A linear function's value at a spot, even if it jumps at the triangle's sides. */
  public double fromInside(Spot spot, DoubleBinaryOperator function) {
    Vector2 at = spot.in(mesh);
    Vector2 centroid = Spot.centroid(spot.triangle()).in(mesh);
    return 2 * function.applyAsDouble((at.x() + centroid.x()) / 2, (at.z() + centroid.z()) / 2)
        - function.applyAsDouble(centroid.x(), centroid.z());
  }

  public int layer(int triangle) {
    return layers[triangle];
  }

  public Soil soil(int triangle) {
    return terrain.soil(layers[triangle]);
  }

  public double unitWeight(int triangle) {
    return unitWeights[triangle];
  }

  public double porePressure(Spot spot) {
    return spot.of(corner -> porePressures[corner]);
  }

  /** Divided by a factor. */
  public Strength strength(Spot spot, double factor) {
    double cohesion =
        terrain.cohesion(layers[spot.triangle()], spot.of(corner -> mesh.point(corner).z()));
    return Strength.of(soil(spot.triangle()), cohesion, factor);
  }
}
